{#
    Stamps every result, so that made-up numbers say so wherever they are copied. It names the raw
    table directly: a `source()` would tie every mart to it in the lineage and in each unit test.
#}
{% macro data_origin() -%}
    (select if(bool_or(is_sample), 'synthetic sample', 'loaded files') from raw.loads)
{%- endmacro %}

{#
    After a build, say whether the data is made up, and what is missing from it. dbt's partial
    parsing loses track of a hook's `ref()` calls, so the tables are named directly.
#}
{% macro report_sources() %}
    {% set built %}
        select count(*) = 3
        from duckdb_tables()
        where schema_name = 'marts' and table_name in ('source_status', 'country_risk_inputs', 'unknown_codes')
    {% endset %}
    {% set notes %}
        select 1, 'Built from the synthetic sample: every number is made up.'
        where {{ data_origin() }} = 'synthetic sample'
        union all
        select 2, format('Not loaded: {}, for {}. {}', title, fills, remedy)
        from marts.source_status
        where not is_loaded
        union all
        select 3, 'No crisis probabilities are loaded, so the contagion indicators are null. '
            || 'A country inputs file with a crisis_probability column fills them.'
        from marts.country_risk_inputs
        having count(crisis_probability) = 0
        union all
        select 4, format('Unknown code {} in {} is left out: USD {} mn.', code, source, coalesce(format('{:,.1f}', amount_usd_mn), 'n/a'))
        from marts.unknown_codes
        order by all
    {% endset %}
    {% if execute and flags.WHICH in ("build", "run") and run_query(built)[0][0] %}
        {% for row in run_query(notes) %} {% do log(row[1], info=true) %} {% endfor %}
    {% endif %}
{% endmacro %}
