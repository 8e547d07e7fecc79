select name, value, "default", is_default, {{ data_origin() }} as data_origin
from
    (
        values
            {% for name, value, default, is_default in build_settings() %}
                (
                    {{ text_literal(name) }},
                    {{ text_literal(value) }},
                    {{ text_literal(default) }},
                    {{ is_default }}
                ),
            {% endfor %}
    ) as settings(name, value, "default", is_default)
order by name
