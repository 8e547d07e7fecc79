{# A difference between two amounts in USD millions that rounding to dollars cannot explain. #}
{% macro is_material(difference, amount) -%}
    ({{ difference }} > 1e-6 * (1 + abs({{ amount }})))
{%- endmacro %}

{# A score that sees under a third of the country's external debt. #}
{% macro is_narrow(share) -%}({{ share }} < 1 / 3) {%- endmacro %}
