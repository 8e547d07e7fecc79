with
    lenders as (select * from {{ ref("int_scenario_lenders") }}),

    rounds as (select * from {{ ref("int_scenario_rounds") }}),

    coverage as (
        select *, {{ named_coverage("coverage_ratio") }} from {{ ref("lender_coverage") }}
    ),

    steady_state as (select * from rounds where is_steady_state),

    failures as (
        select scenario, country_code, min(round) as round
        from rounds
        where has_failed
        group by scenario, country_code
    ),

    -- The latest published equity, where it is not credible and no better source serves.
    rejected as (
        select lenders.scenario, country_code, sheets.equity_to_assets
        from lenders
        inner join {{ ref("bank_balance_sheets") }} as sheets using (country_code)
        where
            sheets.period <= lenders.period
            and left(lenders.period, 4)::integer - sheets.year
            <= (select max_age_years from {{ ref("int_input_settings") }})
            and sheets.is_equity_credible is not null
            and coalesce(lenders.capital_source, 'bis_equity') = 'bis_equity'
        qualify
            sheets.period = max(sheets.period) over (partition by lenders.scenario, country_code)
            and not sheets.is_equity_credible
    ),

    cuts as (
        select
            scenario,
            lender_code as country_code,
            sum(credit_cut_usd_mn) as credit_cut_usd_mn,
            coalesce(sum(failed_bank_loss_usd_mn), 0) as failed_bank_loss_usd_mn,
            {{ share_where("claims_usd_mn", "is_filled") }} as filled_share
        from {{ ref("int_scenario_cuts") }}
        group by scenario, lender_code
    ),

    unseen as (
        select
            scenario,
            lender_code as country_code,
            sum(unseen_loss_usd_mn) as loss,
            sum(unseen_total_loss_usd_mn) as total_loss,
            first(
                nearest_period order by unseen_total_loss_usd_mn desc, borrower_code
            ) as loss_period,
            sum(unseen_cut_usd_mn) as cut,
            sum(stand_in_usd_mn) as claims
        from {{ ref("int_scenario_unseen") }}
        group by scenario, lender_code
    ),

    expired as (select * from {{ ref("expired_inputs") }} where input = 'capital' and is_recent)

select
    scenario,
    period,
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
    steady_state.has_failed,
    if(lenders.is_assumed_failed, 0, failures.round) as failure_round,
    case
        when steady_state.capital_usd_mn > lenders.defended_capital_usd_mn
        then 0
        else lenders.defended_capital_usd_mn - steady_state.capital_usd_mn
    end as capital_shortfall_usd_mn,
    lenders.tier1_usd_mn - steady_state.capital_usd_mn as loss_usd_mn,
    lenders.home_loss_usd_mn,
    cuts.failed_bank_loss_usd_mn,
    steady_state.fire_sale_loss_usd_mn,
    case
        when steady_state.has_failed
        then 'failure'
        when
            steady_state.deleveraging
            > steady_state.assets_sold_usd_mn / lenders.total_assets_usd_mn
        then 'capital'
        when steady_state.deleveraging > 0
        then 'funding'
    end as cut_reason,
    lenders.defended_capital_usd_mn,
    loss_usd_mn / nullif(lenders.tier1_usd_mn - lenders.defended_capital_usd_mn, 0) as buffer_used,
    lenders.capital_rule,
    lenders.capital_source,
    lenders.capital_period,
    rejected.equity_to_assets as rejected_equity_to_assets,
    lenders.is_spared_at_home,
    cuts.filled_share,
    coverage.coverage_ratio,
    coverage.has_low_named_coverage,
    coalesce(unseen.loss, 0) as unseen_loss_usd_mn,
    coalesce(unseen.total_loss, 0) as unseen_total_loss_usd_mn,
    if(unseen.total_loss > 0, unseen.loss_period, null) as unseen_period,
    {{ is_large_unseen("unseen_total_loss_usd_mn", "(direct_loss_usd_mn + cuts.failed_bank_loss_usd_mn)") }}
    as has_large_unseen_loss,
    coalesce(unseen.cut, 0) as unseen_cut_usd_mn,
    coalesce(unseen.claims, 0) as unseen_claims_usd_mn,
    coalesce(
        {{ known_loss() }} / nullif(sum({{ known_loss() }}) over (partition by scenario), 0),
        lenders.claims_usd_mn / sum(lenders.claims_usd_mn) over (partition by scenario),
        0
    ) as stake,
    stake >= 0.05 as has_large_stake,
    lenders.tier1_usd_mn is null
    and (left(period, 4)::integer, country_code)
    in (select year, country_code from expired) as has_expired_capital
from lenders
inner join cuts using (scenario, country_code)
left join steady_state using (scenario, country_code)
left join failures using (scenario, country_code)
left join rejected using (scenario, country_code)
left join unseen using (scenario, country_code)
left join coverage using (period, country_code)
order by scenario, country_code
