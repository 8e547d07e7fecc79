with
    lenders as (select * from {{ ref("int_scenario_lenders") }}),

    steady_state as (
        select *
        from {{ ref("scenario_rounds") }}
        qualify round = max(round) over (partition by scenario)
    ),

    cuts as (
        select scenario, lender_code as country_code, sum(credit_cut_usd_mn) as credit_cut_usd_mn
        from {{ ref("scenario_bilateral") }}
        group by scenario, lender_code
    )

select
    scenario,
    lenders.period,
    country_code,
    cuts.credit_cut_usd_mn,
    steady_state.deleveraging,
    lenders.can_react,
    lenders.claims_usd_mn,
    lenders.direct_loss_usd_mn,
    steady_state.funding_withdrawn_usd_mn,
    steady_state.assets_sold_usd_mn,
    lenders.tier1_usd_mn,
    steady_state.capital_usd_mn,
    lenders.claims_without_sector_usd_mn,
    {{ data_origin() }} as data_origin
from lenders
inner join cuts using (scenario, country_code)
left join steady_state using (scenario, country_code)
order by scenario, country_code
