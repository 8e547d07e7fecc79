with
    settings as (select * from {{ ref("int_scenario_settings") }}),

    rounds as (
        select scenario, max(round) as rounds from {{ ref("scenario_rounds") }} group by scenario
    ),

    totals as (
        select
            scenario,
            sum(direct_loss_usd_mn) as direct_loss_usd_mn,
            sum(credit_cut_usd_mn) as credit_cut_usd_mn,
            string_agg(country_code, ', ' order by country_code) filter (
                where not can_react
            ) as non_reacting_lenders,
            {{ share_where("claims_usd_mn", "not can_react") }} as non_reacting_share,
            sum(claims_without_sector_usd_mn) as claims_without_sector_usd_mn
        from {{ ref("scenario_lenders") }}
        group by scenario
    )

select
    scenario,
    settings.description,
    settings.period,
    totals.direct_loss_usd_mn,
    totals.credit_cut_usd_mn,
    rounds.rounds,
    totals.non_reacting_lenders,
    totals.non_reacting_share,
    totals.claims_without_sector_usd_mn,
    settings.minimum_capital_ratio,
    settings.funding_not_replaced,
    settings.fire_sale_discount,
    settings.interbank_share,
    {{ data_origin() }} as data_origin
from settings
inner join totals using (scenario)
left join rounds using (scenario)
order by scenario
