with
    pairs as (select * from {{ ref("downstream_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    capital as (select * from {{ ref("int_bank_capital") }}),

    coverage as (select * from {{ ref("lender_coverage") }}),

    gaps as (
        select period, creditor_code as country_code, country_code as borrower_code, nearest_usd_mn
        from {{ ref("missing_pairs") }}
        where dataset = 'consolidated'
    ),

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
            bool_or(lacks_own_items) as lacks_own_items,
            bool_or(has_expired_ratio) as has_expired_ratio,
            sum(on_balance_usd_mn) as on_balance_usd_mn,
            sum(off_balance_usd_mn) filter (where basis is not null) as off_balance_usd_mn,
            sum(on_balance_usd_mn * crisis_probability * loss_given_default) as on_balance_loss,
            {{ probability_sources("expected_loss_usd_mn is not null") }},
            {{ share_where("expected_loss_usd_mn", "loss_given_default_source = 'default'") }}
            as default_lgd_share,
            {{ share_where("exposure_usd_mn", "is_filled") }} as filled_share
        from pairs
        group by period, year, country_code
        having count(basis) > 0
    ),

    -- Off-balance-sheet items are left out, as only some quarters have them.
    changes as (
        {{ partner_changes("pairs", "country_code", "period", "borrower_code", "on_balance_usd_mn") }}
    ),

    breaks as ({{ exposure_breaks("lenders", "changes") }}),

    missing as ({{ uncounted_amounts("gaps", "pairs", "borrower_code") }}),

    growth as ({{ like_for_like_growth("pairs", "borrower_code", "on_balance_usd_mn") }}),

    nearest as ({{ nearest_named_coverage("lenders", "coverage") }})

select
    lenders.period,
    country_code,
    lenders.exposure_usd_mn,
    lenders.expected_loss_usd_mn,
    lenders.expected_loss_usd_mn / inputs.gdp_usd_mn as indicator_gdp,
    lenders.expected_loss_usd_mn / capital.tier1_usd_mn as indicator_tier1,
    lenders.expected_loss_usd_mn / capital.total_assets_usd_mn as indicator_assets,
    lenders.basis,
    lenders.risk_coverage,
    lenders.borrower_count,
    lenders.pairs_without_claims,
    lenders.lacks_off_balance_items,
    lenders.lacks_own_items,
    lenders.on_balance_usd_mn,
    lenders.off_balance_usd_mn,
    lenders.on_balance_loss / inputs.gdp_usd_mn as indicator_gdp_on_balance,
    capital.capital_source,
    capital.capital_period,
    lenders.probability_sources,
    lenders.has_mixed_probabilities,
    lenders.default_lgd_share,
    lenders.filled_share,
    {{ named_coverage("coverage.coverage_ratio") }},
    breaks.* exclude (period, country_code),
    lenders.has_expired_ratio,
    {{ is_large_gap("1 - lenders.risk_coverage") }} as has_low_risk_coverage,
    coalesce(missing.amount_usd_mn, 0) as missing_usd_mn,
    missing_usd_mn > 0
    and {{ is_large_gap("missing_usd_mn / lenders.on_balance_usd_mn") }} as has_missing_partners,
    growth.like_for_like_growth,
    nearest.* exclude (period, country_code),
    {{ data_origin() }} as data_origin
from lenders
left join inputs using (year, country_code)
left join capital using (period, country_code)
left join coverage using (period, country_code)
left join breaks using (period, country_code)
left join missing using (period, country_code)
left join growth using (period, country_code)
left join nearest using (period, country_code)
order by lenders.period, country_code
