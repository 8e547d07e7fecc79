with
    claims as (select * from {{ ref("int_scenario_claims") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    lenders as (
        select
            scenario,
            period,
            year,
            lender_code as country_code,
            sum(claims_usd_mn) as claims_usd_mn,
            sum(loss_usd_mn) as direct_loss_usd_mn,
            sum(if(lacks_shocked_sector, claims_usd_mn, 0)) as claims_without_sector_usd_mn
        from claims
        group by scenario, period, year, lender_code
    )

select
    lenders.scenario,
    lenders.period,
    country_code,
    lenders.claims_usd_mn,
    lenders.direct_loss_usd_mn,
    lenders.claims_without_sector_usd_mn,
    inputs.tier1_usd_mn,
    inputs.rwa_usd_mn,
    inputs.total_assets_usd_mn,
    inputs.tier1_usd_mn + inputs.rwa_usd_mn + inputs.total_assets_usd_mn is not null as can_react
from lenders
left join inputs using (year, country_code)
order by lenders.scenario, country_code
