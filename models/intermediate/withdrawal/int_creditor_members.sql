with
    members as (select * from {{ ref("group_members") }}),

    years as (select distinct year from {{ ref("debt_coverage") }})

select year, group_code as creditor_code, country_code as member_code
from members
semi join years using (year)
union all
select years.year, countries.country_code, countries.country_code
from years
cross join {{ ref("countries") }} as countries
order by year, creditor_code, member_code
