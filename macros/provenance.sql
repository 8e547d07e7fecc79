{#
    Stamps every result, so that made-up numbers say so wherever they are copied. It names the raw
    table directly: a `source()` would tie every mart to it in the lineage and in each unit test.
#}
{% macro data_origin() -%}
    (select if(bool_or(is_sample), 'synthetic sample', 'loaded files') from raw.loads)
{%- endmacro %}

{# After a bare `dbt build`, say whether the data is made up and which sources are empty. #}
{% macro report_sources() %}
    {% set relation = ref("source_status") %}
    {% if execute and flags.WHICH in ("build", "run") and load_relation(relation) %}
        {% set rows = run_query("select title, is_loaded, remedy, data_origin from " ~ relation) %}
        {% if rows[0].data_origin == "synthetic sample" %}
            {% do log("Built from the synthetic sample: every number is made up.", info=true) %}
        {% endif %}
        {% for row in rows if not row.is_loaded %}
            {% do log("Not loaded: " ~ row.title ~ ". " ~ row.remedy, info=true) %}
        {% endfor %}
    {% endif %}
{% endmacro %}
