with
    members as (select year, group_code, country_code from {{ ref("group_members") }}),

    risk_inputs as (select * from {{ ref("country_risk_inputs") }}),

    scores as (select * from {{ ref("dependency_scores") }}),

    figures as (
        select
            members.*,
            risk_inputs.gdp_usd_mn as gdp,
            scores.banking_usd_mn as banking,
            scores.portfolio_usd_mn as portfolio
        from members
        left join risk_inputs using (year, country_code)
        left join scores using (year, country_code)
    ),

    gaps as (
        select year, group_code, creditor_code, sum(pairs.nearest_usd_mn) as nearest_usd_mn
        from {{ ref("int_recent_gaps") }} as pairs
        inner join members using (year, country_code)
        anti join
            (select * rename(country_code as creditor_code) from members) using (
                year, group_code, creditor_code
            )
        group by year, group_code, creditor_code
    ),

    missing as (
        select
            year,
            group_code,
            {{ largest_codes("creditor_code", "true", size="nearest_usd_mn") }} as creditors,
            sum(nearest_usd_mn) as usd_mn
        from gaps
        group by year, group_code
    )

select
    year,
    group_code,
    count(*) as member_count,
    {% for figure in ["banking", "portfolio", "gdp"] %}
        {{ largest_codes("country_code", figure ~ " is null", size="gdp") }}
        as members_without_{{ figure }},
    {% endfor %}
    count(banking) not in (0, member_count)
    or count(portfolio) not in (0, member_count) as is_partial,
    if(count(gdp) = member_count, sum(gdp), null) as gdp_usd_mn,
    missing.creditors as missing_creditors,
    missing.usd_mn as missing_usd_mn
from figures
left join missing using (year, group_code)
group by year, group_code, missing_creditors, missing_usd_mn
order by year, group_code
