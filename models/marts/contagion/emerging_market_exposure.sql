with
    pairs as (select * from {{ ref("emerging_market_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    coverage as (select * from {{ ref("lender_coverage") }}),

    lenders as (
        select
            period,
            year,
            country_code,
            sum(exposure_usd_mn) as exposure_usd_mn,
            sum(risk_weighted_usd_mn) as risk_weighted_usd_mn,
            'total_only' as basis,
            {{ share_where("exposure_usd_mn", "crisis_probability is not null") }} as risk_coverage,
            count(exposure_usd_mn) as borrower_count,
            sum(on_banks_usd_mn) as on_banks_usd_mn,
            sum(risk_weighted_on_banks_usd_mn) as risk_weighted_on_banks_usd_mn,
            {{ share_where("exposure_usd_mn", "on_banks_usd_mn is not null") }} as sector_coverage,
            {{ probability_sources("true") }},
            {{ share_where("exposure_usd_mn", "is_filled") }} as filled_share
        from pairs
        group by period, year, country_code
    ),

    changes as (
        {{ partner_changes("pairs", "country_code", "period", "borrower_code", "exposure_usd_mn") }}
    ),

    breaks as ({{ exposure_breaks("lenders", "changes") }})

select
    lenders.period,
    country_code,
    lenders.exposure_usd_mn,
    lenders.risk_weighted_usd_mn,
    lenders.risk_weighted_usd_mn / inputs.gdp_usd_mn as indicator,
    lenders.basis,
    lenders.risk_coverage,
    lenders.borrower_count,
    lenders.on_banks_usd_mn,
    lenders.risk_weighted_on_banks_usd_mn,
    lenders.risk_weighted_on_banks_usd_mn / inputs.gdp_usd_mn as indicator_banks,
    lenders.sector_coverage,
    lenders.probability_sources,
    lenders.has_mixed_probabilities,
    lenders.filled_share,
    {{ named_coverage("coverage.coverage_ratio") }},
    breaks.* exclude (period, country_code),
    {{ data_origin() }} as data_origin
from lenders
left join inputs using (year, country_code)
left join coverage using (period, country_code)
left join breaks using (period, country_code)
order by lenders.period, country_code
