with
    positions as (select * from {{ ref("int_broad_positions") }}),

    members as (select year, group_code, country_code from {{ ref("group_members") }})

select
    year,
    group_code,
    positions.channel,
    positions.creditor_code,
    insiders.creditor_code is null as is_outside,
    sum(positions.position_usd_mn) as position_usd_mn
from positions
inner join members using (year, country_code)
left join
    (select year, group_code, country_code as creditor_code from members) as insiders using (
        year, group_code, creditor_code
    )
group by all
order by year, group_code, positions.channel, positions.creditor_code
