{#
    dbt's own materialization asks the database a dozen questions about each table, and that took
    longer than the models did. This one makes the table, checks its contract and writes its
    comments in one call. Models that need more than that are left to dbt's.
#}
{% materialization table, adapter="duckdb", supported_languages=["sql", "python"] %}
    {% set columns = model.columns.values() | list %}
    {% set has_constraints = model.constraints or columns | selectattr("constraints") | list %}
    {% if pre_hooks or post_hooks or has_constraints or config.get("indexes") %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {% endif %}

    {% set table = this.incorporate(type="table") %}
    {% if model.language == "python" %}
        {# Built beside the old table, so that the model can reuse rows of it. #}
        {% set fresh = make_intermediate_relation(table) %}
        {% do adapter.execute("drop table if exists " ~ fresh) %}
        {% call statement("main", language="python") -%}
            {{ py_write_table(false, fresh, compiled_code) }}
        {%- endcall %}
        {% call statement("swap") %}
            drop table if exists {{ table }};
            alter table {{ fresh }} rename to {{ table.identifier }};
            {{ table_comments(table, model) }}
        {% endcall %}
    {% else %}
        {% call statement("main") %}
            {# A model that lists no columns has promised nothing. #}
            {% if model.contract.enforced and columns %}
                {{ contract_check(compiled_code, columns) }}
                create or replace table {{ table }} as
                select "{{ columns | join('", "', attribute="name") }}" from ({{ compiled_code }}
                );
            {% else %}
                create or replace table {{ table }} as ({{ compiled_code }}
                );
            {% endif %}
            {{ table_comments(table, model) }}
        {% endcall %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({"relations": [table]}) }}
{% endmaterialization %}

{# Fails, naming each column that the query and the contract do not agree on. #}
{% macro contract_check(query, columns) %}
    {% for column in columns | rejectattr("data_type") %}
        {% do exceptions.raise_compiler_error(
            "A mart's YAML must give each column a data_type, and " ~ column.name ~ " has none."
        ) %}
    {% endfor %}
    create or replace temp table contract_check as
    select error('The contract is broken. ' || string_agg(
        format('{} is {} in the model and {} in the contract.', column_name,
            coalesce(made.column_type, 'absent'), coalesce(promised.column_type, 'absent')), ' '
    ))
    from (describe ({{ query }}
    )) as made
    full join (
        describe select {% for c in columns %} null::{{ c.data_type }} as "{{ c.name }}", {% endfor %}
    ) as promised using (column_name)
    where made.column_type is distinct from promised.column_type
    having count(*) > 0;
{% endmacro %}

{% macro table_comments(table, node) %}
    {% set name = table.render() %}
    comment on table {{ name }} is $comment${{ node.description }}$comment$;
    {% for column in node.columns.values() %}
        comment on column {{ name }}."{{ column.name }}" is $comment${{ column.description }}$comment$;
    {% endfor %}
{% endmacro %}
