with
    spans as (select * from {{ ref("int_group_spans") }}),

    known_years as (
        select 1970 as year
        union
        select from_year
        from spans
        where from_year > 1970
        {% for loaded in [ref("int_positions"), ref("int_public_debt"), ref("int_bank_pairs")] %}
            union
            select year
            from {{ loaded }}
        {% endfor %}
    ),

    years as (select unnest(range(min(year), max(year) + 1))::integer as year from known_years)

select distinct
    spans.group_code,
    years.year,
    spans.country_code,
    spans.group_name,
    spans.is_own,
    {{ data_origin() }} as data_origin
from spans
inner join
    years
    on years.year
    between coalesce(spans.from_year, years.year) and coalesce(spans.to_year, years.year)
order by spans.group_code, years.year, spans.country_code
