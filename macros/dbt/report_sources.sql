{#
    After a build, say whether the data is made up, and what is missing from it. dbt's partial
    parsing loses track of a hook's `ref()` calls, so the tables are named directly.
#}
{% macro report_sources() %}
    {% set built %}
        select count(*) = 6
        from duckdb_tables()
        where schema_name = 'marts' and table_name in ('source_status', 'country_risk_inputs', 'unknown_codes', 'bank_balance_sheets', 'bank_soundness', 'expired_inputs')
    {% endset %}
    {% if execute and flags.WHICH in ("build", "run") and run_query(built)[0][0] %}
        {% for row in run_query(build_notes()) %} {% do log(row[1], info=true) %} {% endfor %}
    {% endif %}
{% endmacro %}
