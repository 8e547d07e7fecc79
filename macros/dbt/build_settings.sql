{# Each variable's name, value and default, and whether they agree. A list is written as JSON. #}
{% macro build_settings() %}
    {% set node = graph.nodes.get("model.findep.build_settings") if execute else none %}
    {% set rows = [] %}
    {% for name, default in (node.config.meta.defaults if node else {}) | dictsort %}
        {% set value = var(name) %}
        {% do rows.append(
            [
                name,
                value if value is string else tojson(value),
                default if default is string else tojson(default),
                value == default,
            ]
        ) %}
    {% endfor %}
    {{ return(rows) }}
{% endmacro %}

{# Variables hold for one build, so a plain build would otherwise reset them in silence. #}
{% macro say_changed_settings() %}
    {% set earlier = [] %}
    {% if run_query(
"select count(*) from (" ~ own_relations() ~ ") where table_name = 'build_settings'")[0][0] %}
        {% set earlier = run_query("select name, value from marts.build_settings") %}
    {% elif has_table("intermediate", "last_build") %}
        {% set earlier = run_query(
            "select name, fingerprint ->> '$' from intermediate.last_build where kind = 'variable'"
        ) %}
    {% endif %}
    {% for name, value, default, is_default in build_settings() %}
        {% for row in earlier if row[0] == name %}
            {% set was = "null" if row[1] is none else row[1] | string %}
            {% if was | replace(" ", "") != value | replace(" ", "") %}
                {% do log(
                    "The setting " ~ name ~ " changes from " ~ was ~ " to " ~ value
                    ~ (", its default." if is_default else "."),
                    info=true,
                ) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
