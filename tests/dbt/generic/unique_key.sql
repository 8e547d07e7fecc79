{% test unique_key(model, columns, optional=[], as_many_as=none) %}
    select {{ (columns + optional) | join(", ") }}, count(*) as copies
    from {{ model }}
    group by all
    having count(*) > 1 {% for column in columns %} or {{ column }} is null {% endfor %}
    {% if as_many_as %}
        union all by name
        select format('The model has {} rows, and should have {}.', found, due) as problem
        from (select count(*) as found from {{ model }})
        cross join (select count(*) as due from ({{ as_many_as }}))
        where found != due
    {% endif %}
{% endtest %}
