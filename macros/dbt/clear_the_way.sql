{#
    Before models run: rename each table or view that stands in one's place and is not this
    project's, and drop what the project made for a model that it no longer has.
#}
{% macro clear_the_way() %}
    {% set in_the_way %}
        with existing as ({{ existing_relations() }})

        select kind, schema_name, table_name, (
            select arg_min(existing.table_name || '_set_aside_' || n, n) from range(1, 1000) as numbers(n)
            where existing.table_name || '_set_aside_' || n not in (select table_name from existing)
        )
        from existing
        anti join ({{ own_relations() }}) using (relation)
        where relation in (select relation from project_steps where is_made)
        order by all
    {% endset %}
    {% for kind, schema, table, free_name in run_query(in_the_way) %}
        {% set relation = api.Relation.create(target.database, schema, table) %}
        {% do run_query("alter " ~ kind ~ " " ~ relation ~ " rename to " ~ adapter.quote(free_name)) %}
        {% do adapter.cache_dropped(relation) %}
        {% do log(
            "findep did not make the " ~ kind ~ " " ~ schema ~ "." ~ table
            ~ " and needs its name, so it is now " ~ schema ~ "." ~ free_name ~ ".",
            info=true,
        ) %}
    {% endfor %}

    {# What an incremental model or a snapshot has gathered cannot be made again, so it stays. #}
    {% set left_over %}
        select kind, schema_name, table_name from ({{ own_relations() }})
        anti join project_steps using (relation)
        where relation in (select relation from intermediate.build_steps where kind in ('table', 'view', 'seed'))
        order by all
    {% endset %}
    {% for kind, schema, table in run_query(left_over) %}
        {% set relation = api.Relation.create(target.database, schema, table) %}
        {% do run_query("drop " ~ kind ~ " " ~ relation) %} {% do adapter.cache_dropped(relation) %}
        {% do log("Dropped " ~ schema ~ "." ~ table ~ ", whose model is gone.", info=true) %}
    {% endfor %}
{% endmacro %}
