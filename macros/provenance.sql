{#
    Stamps every result, so that made-up numbers say so wherever they are copied. It names the raw
    table directly: a `source()` would tie every mart to it in the lineage and in each unit test.
#}
{% macro data_origin() -%}
    (select if(bool_or(is_sample), 'synthetic sample', 'loaded files') from raw.loads)
{%- endmacro %}

{# After a build, say whether the data is made up, and what is missing from it. #}
{% macro report_sources() %}
    {% set status, inputs, unknown = ref("source_status"), ref("country_risk_inputs"), ref("unknown_codes") %}
    {% if execute and flags.WHICH in ("build", "run") and load_relation(status) and load_relation(inputs) and load_relation(unknown) %}
        {% set notes %}
            select 1, 'Built from the synthetic sample: every number is made up.'
            where {{ data_origin() }} = 'synthetic sample'
            union all
            select 2, format('Not loaded: {}, for {}. {}', title, fills, remedy)
            from {{ status }}
            where not is_loaded
            union all
            select 3, 'No crisis probabilities are loaded, so the contagion indicators are null. '
                || 'A country inputs file with a crisis_probability column fills them.'
            from {{ inputs }}
            having count(crisis_probability) = 0
            union all
            select 4, format('Unknown code {} in {} is left out: {:,.1f} USD mn.', code, source, coalesce(amount_usd_mn, 0))
            from {{ unknown }}
            order by all
        {% endset %}
        {% for row in run_query(notes) %} {% do log(row[1], info=true) %} {% endfor %}
    {% endif %}
{% endmacro %}
