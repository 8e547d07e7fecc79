-- depends_on: {{ ref("int_scenario_problems") }}
{% set sectors = ["banks", "officials", "private"] %}

with
    settings as (select * from {{ ref("int_scenario_settings") }}),

    claims as (select * from {{ ref("int_bank_claims") }} where claims_usd_mn is not null),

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
    )

select
    scenario,
    period,
    claims.year,
    claims.lender_code,
    borrower_code,
    claims.claims_usd_mn,
    coalesce(
        claims.claims_on_banks_usd_mn, settings.interbank_share * claims.claims_usd_mn
    ) as interbank_usd_mn,
    claims.claims_on_banks_usd_mn is null as is_interbank_assumed,
    -- Published sectors can add up to slightly more than the total.
    least(
        coalesce(rates.on_all, 0) * claims.claims_usd_mn
        {% for sector in sectors %}
            + coalesce(rates.more_on_{{ sector }} * claims.claims_on_{{ sector }}_usd_mn, 0)
        {% endfor %},
        claims.claims_usd_mn
    ) as loss_usd_mn,
    coalesce(
        {% for sector in sectors %}
            (rates.more_on_{{ sector }} > 0 and claims.claims_on_{{ sector }}_usd_mn is null) or
        {% endfor %}
        false,
        false
    ) as lacks_shocked_sector
from settings
inner join claims using (period)
left join rates using (scenario, borrower_code)
order by scenario, claims.lender_code, borrower_code
