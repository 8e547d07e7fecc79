with
    pairs as (select * from {{ ref("emerging_market_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    lenders as (
        select
            period,
            year,
            country_code,
            sum(exposure_usd_mn) as exposure_usd_mn,
            sum(risk_weighted_usd_mn) as risk_weighted_usd_mn,
            {{ share_where("exposure_usd_mn", "crisis_probability is not null") }} as risk_coverage,
            count(*) as borrower_count
        from pairs
        group by period, year, country_code
    )

select
    lenders.period,
    country_code,
    lenders.exposure_usd_mn,
    lenders.risk_weighted_usd_mn,
    lenders.risk_weighted_usd_mn / inputs.gdp_usd_mn as indicator,
    'total_only' as basis,
    lenders.risk_coverage,
    lenders.borrower_count,
    {{ data_origin() }} as data_origin
from lenders
left join inputs using (year, country_code)
order by lenders.period, country_code
