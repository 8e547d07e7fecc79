with
    countries as (select * from {{ ref("countries") }}),

    spans as (
        select group_code, country_code, from_year, to_year
        from {{ ref("group_memberships") }}
        union all
        select unnest(['world', economy_group, if(is_eu27, 'eu27', null)]), country_code, null, null
        from countries
    )

select
    group_code,
    spans.country_code,
    spans.from_year,
    spans.to_year,
    shipped.name as group_name,
    false as is_own
from spans
inner join {{ ref("group_list") }} as shipped using (group_code)
order by group_code, spans.country_code, spans.from_year, spans.to_year
