{# The columns identify a row: together they never repeat. Only the `optional` ones may be null. #}
{% test unique_key(model, columns, optional=[]) %}
    select {{ (columns + optional) | join(", ") }}, count(*) as copies
    from {{ model }}
    group by all
    having count(*) > 1 {% for column in columns %} or {{ column }} is null {% endfor %}
{% endtest %}
