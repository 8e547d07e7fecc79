with
    settings as (
        select *
        from {{ ref("int_scenario_settings") }}
        anti join {{ ref("int_scenario_problems") }} using (scenario)
        where not fill_missing_pairs
    ),

    claims as (select * from {{ ref("int_scenario_claims") }}),

    steady_state as (select * from {{ ref("int_scenario_rounds") }} where is_steady_state),

    rates as (select * from {{ ref("int_scenario_loss_rates") }} where sector = 'all'),

    -- Claims on a state that is gone, such as Serbia and Montenegro, are not suppressed.
    gone as (
        select scenario, country_code
        from settings
        cross join {{ ref("countries") }}
        where is_former
        except
        select scenario, borrower_code
        from claims
    ),

    pairs as (
        select
            scenario,
            period,
            missing.year,
            missing.creditor_code as lender_code,
            country_code as borrower_code,
            missing.nearest_period,
            missing.nearest_usd_mn as stand_in_usd_mn,
            coalesce(rates.loss_rate, 0) as loss_rate,
            settings.loss_on_failed_banks * settings.interbank_share as rate_on_failure
        from settings
        inner join {{ ref("missing_pairs") }} as missing using (period)
        left join rates using (scenario, country_code)
        anti join gone using (scenario, country_code)
        where missing.dataset = 'consolidated'
    )

select
    pairs.scenario,
    pairs.period,
    pairs.year,
    lender_code,
    borrower_code,
    pairs.nearest_period,
    pairs.stand_in_usd_mn,
    -- Where the user's own table has the pair, its loss is counted already.
    if(
        claims.exposure_usd_mn is null, pairs.loss_rate * pairs.stand_in_usd_mn, 0
    ) as unseen_loss_usd_mn,
    (1 - pairs.loss_rate)
    * coalesce(lender.deleveraging, 0)
    * pairs.stand_in_usd_mn as unseen_cut_usd_mn,
    unseen_loss_usd_mn + if(
        borrower.has_failed,
        pairs.rate_on_failure * (1 - pairs.loss_rate) * pairs.stand_in_usd_mn,
        0
    ) as unseen_total_loss_usd_mn
from pairs
left join claims using (scenario, lender_code, borrower_code)
left join
    steady_state as lender
    on pairs.scenario = lender.scenario
    and pairs.lender_code = lender.country_code
left join
    steady_state as borrower
    on pairs.scenario = borrower.scenario
    and pairs.borrower_code = borrower.country_code
order by pairs.scenario, lender_code, borrower_code
