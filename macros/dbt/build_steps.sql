{#
    The hooks that keep `intermediate.build_steps`: a row for each source, model, seed and test of
    dbt's manifest. It tells findep's commands where each table is, and whether the results are
    current. A step is pending from the moment that it, or one before it, is selected, until it has
    passed on real rows with nothing before it pending. So a failed, killed or partial run shows.
#}
{% macro start_build() %}
    {% if makes_or_tests_tables() %}
        {% set steps = project_steps() %}
        {% do run_query(create_steps() ~ list_project_steps(steps)) %}
        {% if steps | selectattr("is_made") | list %}
            {% do say_changed_settings() %} {% do clear_the_way() %}
        {% endif %}
        {% do run_query(restate_steps() ~ spread_pending()) %}
    {% endif %}
{% endmacro %}

{% macro finish_build(results) %}
    {% if makes_or_tests_tables() %}
        {% set has_real_rows = not flags.EMPTY and not invocation_args_dict.get("sample") %}
        {% set passed = results | selectattr("status", "in", ["success", "pass", "warn"]) %}
        {% set finish %}
            update intermediate.build_steps as steps
            set stamp = (select stamp from ({{ existing_relations() }}) where relation = steps.relation)
            where stamp = 'being made';

            update intermediate.build_steps set is_pending = false
            where {{ has_real_rows }}
                and list_contains({{ passed | map(attribute="node.unique_id") | list }}::varchar[], step);
        {% endset %}
        {% do run_query(finish ~ spread_pending()) %}
    {% endif %}
{% endmacro %}

{# dbt also calls the hooks for `compile` and `docs generate`, which change nothing. #}
{% macro makes_or_tests_tables() %}
    {{ return(execute and flags.WHICH in ("build", "run", "seed", "snapshot", "test")) }}
{% endmacro %}

{# As a package of another project, findep answers for its own nodes only. #}
{% macro project_steps() %}
    {% set steps = [] %}
    {% for node in graph.nodes.values() | list + graph.sources.values() | list %}
        {% set type = node.resource_type %}
        {% if type in ("source", "model", "seed", "snapshot", "test") and "findep" in (
            project_name,
            node.package_name,
        ) %}
            {% set kind = type if type in ("source", "test") else node.config.materialized %}
            {% set is_here = kind not in ("test", "ephemeral") and node.database == target.database %}
            {% set is_here = is_here and not (type == "source" and is_external(node)) %}
            {% set is_selected = node.unique_id in selected_resources %}
            {% do steps.append(
                {
                    "step": node.unique_id,
                    "name": (node.source_name ~ "." if type == "source" else "") ~ node.name,
                    "kind": kind,
                    "schema_name": node.schema | lower if is_here else none,
                    "table_name": (node.identifier or node.alias) | lower if is_here else none,
                    "parents": (node.depends_on or {}).get("nodes", []),
                    "is_selected": is_selected,
                    "is_made": is_selected and is_here and type != "source",
                }
            ) %}
        {% endif %}
    {% endfor %}
    {{ return(steps) }}
{% endmacro %}

{% macro is_external(source) %}
    {% set meta = dict(source.source_meta, **source.meta) %}
    {{ return("external_location" in meta or "plugin" in meta) }}
{% endmacro %}

{% macro list_project_steps(steps) %}
    create or replace temp table project_steps as
    select *, format('"{}"."{}"', schema_name, table_name) as relation
    from (
        select unnest(from_json(
    {{ text_literal(tojson(steps)) }},
            '[{"step": "varchar", "name": "varchar", "kind": "varchar",
            "schema_name": "varchar", "table_name": "varchar", "parents": ["varchar"],
            "is_selected": "boolean", "is_made": "boolean"}]'
        ), max_depth := 2)
    );
{% endmacro %}

{% macro restate_steps() %}
    create or replace table intermediate.build_steps as
    with
        loads as (
            select coalesce(string_agg(load_id || checksum order by load_id), '') as checksums
            from raw.loads
            where undone_at is null
        ),

    -- A run of tests alone uses no load or variable to make anything.
        now as (
            select if(
                exists (from project_steps where is_made),
                md5({{ text_literal(tojson(build_settings())) }} || checksums),
                (select max(inputs) from intermediate.build_steps)
            ) as inputs
            from loads
        )

    select
        project.step,
        project.name,
        project.kind,
        project.schema_name,
        project.relation,
        project.parents,
        case when project.is_made then 'being made' when project.kind != 'source' then own.stamp end as stamp,
        project.is_selected
        or coalesce(earlier.is_pending, true)
        or (earlier.inputs != now.inputs and project.kind not in ('seed', 'test')) as is_pending,
        now.inputs
    from project_steps as project
    cross join now
    left join intermediate.build_steps as earlier using (step)
    left join ({{ own_relations() }}) as own on project.relation = own.relation
    order by project.step;

    comment on table intermediate.build_steps is
        'One row per source, model, seed and test that dbt knew when it last ran.';
    {% for column, comment in {
        "step": "Its id in the manifest of dbt.",
        "name": "Its name.",
        "kind": "source, test, or how it is materialized.",
        "schema_name": "The schema of its table.",
        "relation": "Its table, with the schema.",
        "parents": "The steps that it reads.",
        "stamp": "Tells the table that dbt made from another of that name.",
        "is_pending": "It has not passed since it, or a step before it, was last due to run.",
        "inputs": "A hash of the loads and variables of the last run.",
    }.items() %}
        comment on column intermediate.build_steps.{{ column }} is '{{ comment }}';
    {% endfor %}
{% endmacro %}

{# What follows a pending step is pending too. Sources and ephemeral models never run. #}
{% macro spread_pending() %}
    update intermediate.build_steps
    set is_pending = kind not in ('source', 'ephemeral') and step in (
        with recursive
            edges as (select step, unnest(parents) as parent from intermediate.build_steps),

            reached as (
                select step from intermediate.build_steps
                where is_pending and kind not in ('source', 'ephemeral')
                union
                select edges.step from edges inner join reached on edges.parent = reached.step
            )
        select step from reached
    );
{% endmacro %}

{% macro has_table(schema, table) %}
    {% set count %}
        select count(*) from duckdb_tables()
        where database_name = current_database() and schema_name = '{{ schema }}' and table_name = '{{ table }}'
    {% endset %}
    {{ return(run_query(count)[0][0] > 0) }}
{% endmacro %}
