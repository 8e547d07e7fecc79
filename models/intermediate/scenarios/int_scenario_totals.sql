with
    settings as (select * from {{ ref("int_scenario_settings") }}),

    rounds as (
        select scenario, max(round) as rounds
        from {{ ref("int_scenario_rounds") }}
        group by scenario
    ),

    shocks as (
        select
            scenario,
            string_agg(
                concat(target, nullif(':' || sector, ':all'), '=', loss_rate),
                ', '
                order by target, sector
            ) as shocks
        from {{ ref("int_scenario_shocks") }}
        group by scenario
    ),

    failures as (
        select scenario, {{ codes_where("is_lender") }} as failed_countries
        from {{ ref("int_scenario_failures") }}
        group by scenario
    ),

    pairs as (
        select
            scenario,
            {{ share_where("claims_usd_mn", "is_filled") }} as filled_share,
            {{ share_where("claims_usd_mn", "is_interbank_assumed") }} as interbank_assumed_share,
            {{ share_where("exposure_usd_mn", "downstream_basis in ('public_split', 'user_table')") }}
            as netted_share
        from {{ ref("int_scenario_cuts") }}
        group by scenario
    ),

    on_failed as (
        select claims.scenario, sum(claims.interbank_usd_mn) as claims_usd_mn
        from {{ ref("int_scenario_claims") }} as claims
        inner join
            {{ ref("int_scenario_outcomes") }} as outcomes
            on claims.scenario = outcomes.scenario
            and claims.borrower_code = outcomes.country_code
        where outcomes.has_failed
        group by claims.scenario
    ),

    lenders as (
        select
            scenario,
            sum(direct_loss_usd_mn) as direct_loss_usd_mn,
            sum(home_loss_usd_mn) as home_loss_usd_mn,
            sum(failed_bank_loss_usd_mn) as failed_bank_loss_usd_mn,
            sum(fire_sale_loss_usd_mn) as fire_sale_loss_usd_mn,
            sum(credit_cut_usd_mn) as credit_cut_usd_mn,
            sum(capital_shortfall_usd_mn) as capital_shortfall_usd_mn,
            {{ codes_where("has_failed") }} as failed_lenders,
            {{ codes_where("is_spared_at_home") }} as spared_lenders,
            {{ codes_where("not can_react") }} as non_reacting_lenders,
            {{ share_where("claims_usd_mn", "not can_react") }} as non_reacting_share,
            sum(claims_without_sector_usd_mn) as claims_without_sector_usd_mn,
            sum(unseen_loss_usd_mn) as unseen_loss_usd_mn,
            sum(unseen_total_loss_usd_mn) as unseen_total_loss_usd_mn,
            sum(unseen_cut_usd_mn) as unseen_cut_usd_mn,
            sum(unseen_claims_usd_mn) as unseen_claims_usd_mn
        from {{ ref("int_scenario_outcomes") }}
        group by scenario
    )

select
    scenario,
    settings.description,
    settings.period,
    lenders.direct_loss_usd_mn,
    lenders.credit_cut_usd_mn,
    rounds.rounds,
    lenders.non_reacting_lenders,
    lenders.non_reacting_share,
    lenders.claims_without_sector_usd_mn,
    settings.minimum_capital_ratio,
    settings.funding_not_replaced,
    settings.fire_sale_discount,
    settings.interbank_share,
    settings.title,
    shocks.shocks,
    failures.failed_countries,
    lenders.failed_lenders,
    lenders.capital_shortfall_usd_mn,
    lenders.home_loss_usd_mn,
    lenders.failed_bank_loss_usd_mn,
    lenders.fire_sale_loss_usd_mn,
    lenders.spared_lenders,
    pairs.filled_share,
    pairs.interbank_assumed_share,
    pairs.netted_share,
    settings.minimum_leverage_ratio,
    settings.loss_on_failed_banks,
    settings.home_loss_share,
    settings.scenario_exposure,
    settings.fill_missing_pairs,
    settings.trigger_code,
    lenders.unseen_loss_usd_mn,
    lenders.unseen_total_loss_usd_mn,
    lenders.unseen_cut_usd_mn,
    lenders.unseen_claims_usd_mn,
    coalesce(on_failed.claims_usd_mn, 0) as claims_on_failed_banks_usd_mn
from settings
inner join lenders using (scenario)
inner join pairs using (scenario)
left join rounds using (scenario)
left join on_failed using (scenario)
left join shocks using (scenario)
left join failures using (scenario)
order by scenario
