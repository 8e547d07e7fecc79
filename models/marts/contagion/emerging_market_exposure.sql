with
    pairs as (select * from {{ ref("emerging_market_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    coverage as (select * from {{ ref("lender_coverage") }}),

    gaps as (
        select period, creditor_code as country_code, country_code as borrower_code, nearest_usd_mn
        from {{ ref("missing_pairs") }}
        inner join {{ ref("countries") }} using (country_code)
        where dataset = 'consolidated' and economy_group = 'emerging'
    ),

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

    breaks as ({{ exposure_breaks("lenders", "changes") }}),

    missing as ({{ uncounted_amounts("gaps", "pairs", "borrower_code") }}),

    nearest as ({{ nearest_named_coverage("lenders", "coverage") }})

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
    {{ is_large_gap("1 - lenders.risk_coverage") }} as has_low_risk_coverage,
    coalesce(missing.amount_usd_mn, 0) as missing_usd_mn,
    {{ is_large_gap("missing_usd_mn / lenders.exposure_usd_mn") }} as has_missing_partners,
    nearest.* exclude (period, country_code),
    {{ data_origin() }} as data_origin
from lenders
left join inputs using (year, country_code)
left join coverage using (period, country_code)
left join breaks using (period, country_code)
left join missing using (period, country_code)
left join nearest using (period, country_code)
order by lenders.period, country_code
