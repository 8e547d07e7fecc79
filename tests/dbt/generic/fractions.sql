{% test fractions(model, required=[], optional=[]) %}
    select *
    from {{ model }}
    where
        false
        {% for column in required %} or ({{ column }} between 0 and 1) is not true {% endfor %}
        {% for column in optional %} or {{ column }} not between 0 and 1 {% endfor %}
{% endtest %}
