{# A condition is true in every row. Null does not count as true. #}
{% test holds(model, condition) %}
    select * from {{ model }} where ({{ condition }}) is not true
{% endtest %}
