with
    countries as (select * from {{ ref("countries") }}),

    own as (select * from {{ ref("stg_user__group_members") }} where outcome = 'kept'),

    shipped as (
        select group_code, country_code, from_year, to_year
        from {{ ref("group_memberships") }}
        union all
        select unnest(['world', economy_group, if(is_eu27, 'eu27', null)]), country_code, null, null
        from countries
    )

select shipped.*, names.name as group_name, false as is_own
from shipped
inner join {{ ref("group_list") }} as names using (group_code)
union all
select group_code, country_code, from_year, to_year, group_name, true
from own
order by all
