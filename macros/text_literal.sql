{# A user's variable as an SQL string. #}
{% macro text_literal(value) -%}
    {%- set quote = "'" -%} {{ quote ~ (value | string | replace(quote, quote * 2)) ~ quote }}
{%- endmacro %}
