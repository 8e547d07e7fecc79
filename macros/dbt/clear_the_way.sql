{#
    Before models run: rename each table or view that stands in one's place and is not this
    project's, and drop what the project made for a model that it no longer has.
#}
{% macro clear_the_way(steps, has_steps) %}
    {% set obstacles %}
        with
            project as ({{ steps_table(steps) }}),
            existing as ({{ existing_relations() }}),
            own as ({{ own_relations(has_steps) }})

        select
            existing.kind, existing.schema_name, existing.table_name,
            case
                when own.relation is null then 'set aside'
                when project.step is null then 'retired'
                else 'replaced'
            end,
            (
                select arg_min(existing.table_name || '_set_aside_' || n, n) from range(1, 1000) as numbers(n)
                where existing.table_name || '_set_aside_' || n not in (select table_name from existing)
            )
        from existing
        left join own using (relation)
        left join project using (relation)
        where
            (project.is_made and own.relation is null)
            or (project.is_made and existing.kind = 'view' and project.kind != 'view')
            {# What an incremental model or a snapshot has gathered cannot be made again. #}
            {% if has_steps %}
                or (project.step is null and own.relation in (
                    select relation from intermediate.build_steps where kind in ('table', 'view', 'seed')
                ))
            {% endif %}
        order by all
    {% endset %}
    {% for kind, schema, table, action, free_name in run_query(obstacles) %}
        {% set relation = api.Relation.create(target.database, schema, table) %}
        {% set name = schema ~ "." ~ table %}
        {% if action == "set aside" %}
            {% do run_query("alter " ~ kind ~ " " ~ relation ~ " rename to " ~ adapter.quote(free_name)) %}
            {% do log(
                "findep did not make the " ~ kind ~ " " ~ name ~ " and needs its name, so it is now "
                ~ schema ~ "." ~ free_name ~ ".",
                info=true,
            ) %}
        {% else %} {% do run_query("drop " ~ kind ~ " " ~ relation) %}
        {% endif %}
        {% if action == "retired" %}
            {% do log("Dropped " ~ name ~ ", whose model is gone.", info=true) %}
        {% endif %}
        {% do adapter.cache_dropped(relation) %}
    {% endfor %}
{% endmacro %}
