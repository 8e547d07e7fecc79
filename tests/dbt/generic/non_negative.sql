{% test non_negative(model, columns) %}
    select *
    from {{ model }}
    where
        false
        {% for column in columns %} or {{ column }} < 0 or not isfinite({{ column }}) {% endfor %}
{% endtest %}
