with
    members as (select * from {{ ref("int_creditor_members") }}),

    positions as (select * from {{ ref("int_broad_positions") }}),

    countries as (select * from {{ ref("countries") }}),

    risk_inputs as (
        select * rename(country_code as member_code) from {{ ref("country_risk_inputs") }}
    ),

    channels as (select unnest(['banking', 'portfolio', 'public_loans']) as channel),

    debtors as (select distinct year, channel, country_code from positions),

    all_debtors as (
        select year, count(distinct country_code) as debtor_count from debtors group by year
    ),

    loaded as (
        select
            year,
            debtors.channel,
            count(*) as debtors_loaded,
            bool_and(countries.is_eu27) as is_eu27_only
        from debtors
        inner join countries using (country_code)
        group by year, debtors.channel
    ),

    named as (
        select year, channel, creditor_code as member_code, sum(position_usd_mn) as usd_mn
        from positions
        group by all
    ),

    reporters as (
        select
            year,
            members.creditor_code,
            channel,
            sum(named.usd_mn) as named_usd_mn,
            -- Debtors report the public loans, so a lender that has none is not unseen.
            {{ largest_codes("member_code", "named.member_code is null and channel != 'public_loans'", size="risk_inputs.gdp_usd_mn") }}
            as unseen_members
        from members
        cross join channels
        left join named using (year, channel, member_code)
        left join risk_inputs using (year, member_code)
        group by year, members.creditor_code, channel
    ),

    gaps as (
        select
            year,
            pairs.channel,
            members.creditor_code,
            pairs.country_code,
            sum(pairs.nearest_usd_mn) as nearest_usd_mn
        from
            (
                select * rename(creditor_code as member_code) from {{ ref("int_recent_gaps") }}
            ) as pairs
        inner join members using (year, member_code)
        group by all
    ),

    missing as (
        select
            year,
            channel,
            creditor_code,
            {{ largest_codes("country_code", "true", size="nearest_usd_mn") }} as missing_debtors,
            sum(nearest_usd_mn) as missing_usd_mn
        from gaps
        group by year, channel, creditor_code
    )

select
    year,
    creditor_code,
    channel,
    case
        when loaded.debtors_loaded is null
        then 'none'
        when loaded.is_eu27_only
        then 'eu27'
        when channel != 'public_loans' and loaded.debtors_loaded < all_debtors.debtor_count / 2
        then 'some'
        else 'most'
    end as loaded_for,
    coalesce(loaded.debtors_loaded, 0) as debtors_loaded,
    reporters.named_usd_mn is not null as is_seen,
    reporters.unseen_members,
    missing.missing_debtors,
    missing.missing_usd_mn,
    {{ is_notable_gap("missing.missing_usd_mn", "reporters.named_usd_mn") }} as has_notable_gap,
    {{ data_origin() }} as data_origin
from reporters
left join loaded using (year, channel)
left join all_debtors using (year)
left join missing using (year, channel, creditor_code)
order by year, creditor_code, channel
