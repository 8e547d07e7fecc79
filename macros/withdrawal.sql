{# The codes of the rows for which a condition holds, largest first. Null if there are none. #}
{% macro largest_codes(code, condition, size) -%}
    string_agg({{ code }}, ', ' order by {{ size }} desc nulls last, {{ code }}) filter (
        where {{ condition }}
    )
{%- endmacro %}
