{# Stamps every result, so that made-up numbers say so wherever they are copied. #}
{% macro data_origin() -%}
    {%- if model.resource_type == "unit_test" -%} 'unit test'
    {%- else -%} (select data_origin from {{ ref("stg_findep__origin") }})
    {%- endif -%}
{%- endmacro %}

{# dbt shows a model no `version` of its project, so `dbt_project.yml` repeats it in a `meta`. #}
{% macro findep_version() %}
    {{ return(graph.nodes["model.findep.citation"].config.meta.findep_version if execute else "") }}
{% endmacro %}
