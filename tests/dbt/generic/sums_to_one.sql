{% test sums_to_one(model, columns, within) %}
    select
        {{ within | join(", ") }}
        {% for column in columns %}, sum({{ column }}) as {{ column }}_total {% endfor %}
    from {{ model }}
    group by all
    having false {% for column in columns %} or abs(sum({{ column }}) - 1) > 1e-9 {% endfor %}
{% endtest %}
