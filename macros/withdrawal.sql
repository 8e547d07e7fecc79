{# The codes of the rows for which a condition holds, largest first. Null if there are none. #}
{% macro largest_codes(code, condition, size) -%}
    string_agg({{ code }}, ', ' order by {{ size }} desc nulls last, {{ code }}) filter (
        where {{ condition }}
    )
{%- endmacro %}

{# Figures that are missing come to over half a per cent of what is named. #}
{% macro is_notable_gap(missing, named) -%}
    coalesce({{ missing }} > 0.005 * coalesce({{ named }}, 0), false)
{%- endmacro %}
