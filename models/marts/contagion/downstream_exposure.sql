with
    pairs as (select * from {{ ref("downstream_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    lenders as (
        select
            period,
            year,
            country_code,
            sum(exposure_usd_mn) as exposure_usd_mn,
            sum(expected_loss_usd_mn) as expected_loss_usd_mn,
            {{ common_basis() }} as basis,
            {{ share_where("exposure_usd_mn", "expected_loss_usd_mn is not null") }}
            as risk_coverage,
            count(basis) as borrower_count,
            count(*) - count(basis) as pairs_without_claims,
            bool_or(lacks_off_balance_items) filter (
                where basis is not null
            ) as lacks_off_balance_items,
            bool_or(lacks_own_items) as lacks_own_items
        from pairs
        group by period, year, country_code
        having count(basis) > 0
    )

select
    lenders.period,
    country_code,
    lenders.exposure_usd_mn,
    lenders.expected_loss_usd_mn,
    lenders.expected_loss_usd_mn / inputs.gdp_usd_mn as indicator_gdp,
    lenders.expected_loss_usd_mn / inputs.tier1_usd_mn as indicator_tier1,
    lenders.expected_loss_usd_mn / inputs.total_assets_usd_mn as indicator_assets,
    lenders.basis,
    lenders.risk_coverage,
    lenders.borrower_count,
    lenders.pairs_without_claims,
    lenders.lacks_off_balance_items,
    lenders.lacks_own_items,
    {{ data_origin() }} as data_origin
from lenders
left join inputs using (year, country_code)
order by lenders.period, country_code
