with
    creditors as (
        select *
        from {{ ref("int_group_positions") }}
        where is_outside and channel != 'public_loans'
    ),

    debtors as (
        select
            year,
            members.group_code,
            channels.channel || country_code as part,
            channels.volume_usd_mn
        from {{ ref("group_members") }} as members
        inner join {{ ref("channel_concentration") }} as channels using (year, country_code)
    ),

    rolls as (
        select year, group_code, list(country_code order by country_code) as members
        from {{ ref("group_members") }}
        group by year, group_code
    ),

    debtor_changes as (
        {{ partner_changes("debtors", "group_code", "year", "part", "volume_usd_mn") }}
    ),

    turnover as ({{ creditor_turnover("creditors", "group_code") }})

select
    year,
    group_code,
    {{ break_causes("turnover", is_break("greatest(debtor_changes.entered_share, debtor_changes.left_share)")) }}
    as break_causes,
    rolls.members != before.members as has_other_members,
    turnover.* exclude (year, group_code)
from debtor_changes
inner join rolls using (year, group_code)
inner join (select * replace (year + 1 as year) from rolls) as before using (year, group_code)
left join turnover using (year, group_code)
where debtor_changes.previous_period = year - 1
order by year, group_code
