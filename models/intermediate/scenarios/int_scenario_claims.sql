{% set sectors = ["banks", "officials", "private"] %}

with
    settings as (
        select *
        from {{ ref("int_scenario_settings") }}
        anti join {{ ref("int_scenario_problems") }} using (scenario)
    ),

    claims as (
        select settings.scenario, claims.*
        from settings
        inner join {{ ref("int_bank_claims_filled") }} as claims using (period)
        where
            claims.claims_usd_mn is not null
            and (settings.fill_missing_pairs or not claims.is_filled)
    ),

    downstream as (
        select settings.scenario, pairs.*
        from settings
        inner join {{ ref("int_downstream_pairs") }} as pairs using (period)
        where
            settings.scenario_exposure = 'downstream'
            and pairs.exposure_usd_mn is not null
            and (settings.fill_missing_pairs or not pairs.is_filled)
    ),

    rates as (
        select
            scenario,
            country_code as borrower_code,
            coalesce(max(loss_rate) filter (where sector = 'all'), 0) as on_all,
            {% for sector in sectors %}
                greatest(
                    max(loss_rate) filter (where sector = '{{ sector }}') - on_all, 0
                ) as more_on_{{ sector }},
            {% endfor %}
        from {{ ref("int_scenario_loss_rates") }}
        group by scenario, country_code
    ),

    shocked as (
        select
            scenario,
            settings.period,
            coalesce(claims.year, downstream.year) as year,
            lender_code,
            borrower_code,
            claims.claims_usd_mn,
            coalesce(downstream.exposure_usd_mn, claims.claims_usd_mn) as exposure_usd_mn,
            downstream.basis as downstream_basis,
            coalesce(claims.is_filled, false) as is_filled,
            coalesce(
                claims.claims_on_banks_usd_mn, settings.interbank_share * claims.claims_usd_mn
            ) as interbank_usd_mn,
            claims.claims_on_banks_usd_mn is null as is_interbank_assumed,
            settings.loss_on_failed_banks,
            coalesce(rates.on_all, 0) as rate_on_all,
            rate_on_all
            + if(is_interbank_assumed, 0, coalesce(rates.more_on_banks, 0)) as rate_on_banks,
            -- Published sectors can add up to slightly more than the total.
            least(
                rate_on_all * claims.claims_usd_mn
                {% for sector in sectors %}
                    + coalesce(rates.more_on_{{ sector }} * claims.claims_on_{{ sector }}_usd_mn, 0)
                {% endfor %},
                claims.claims_usd_mn
            ) as claims_lost_usd_mn,
            coalesce(
                {% for sector in sectors %}
                    (
                        rates.more_on_{{ sector }} > 0
                        and claims.claims_on_{{ sector }}_usd_mn is null
                    )
                    {{ "or" if not loop.last }}
                {% endfor %},
                false
            ) as lacks_shocked_sector
        from claims
        full join downstream using (scenario, lender_code, borrower_code)
        inner join settings using (scenario)
        left join rates using (scenario, borrower_code)
    )

select
    scenario,
    period,
    year,
    lender_code,
    borrower_code,
    claims_usd_mn,
    exposure_usd_mn,
    downstream_basis,
    is_filled,
    interbank_usd_mn,
    is_interbank_assumed,
    -- The exposure loses the share that the claims do. The user's own pairs may have no claims.
    coalesce(
        claims_lost_usd_mn * (exposure_usd_mn / claims_usd_mn), rate_on_all * exposure_usd_mn
    ) as loss_usd_mn,
    claims_usd_mn - claims_lost_usd_mn as claims_left_usd_mn,
    loss_on_failed_banks * (1 - rate_on_banks) * interbank_usd_mn as loss_on_failure_usd_mn,
    lacks_shocked_sector
from shocked
order by scenario, lender_code, borrower_code
