with
    pairs as (select * from {{ ref("upstream_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    gaps as (
        select period, country_code, creditor_code as lender_code, nearest_usd_mn
        from {{ ref("missing_pairs") }}
        where dataset = 'consolidated'
    ),

    borrowers as (
        select
            period,
            year,
            country_code,
            sum(exposure_usd_mn) as exposure_usd_mn,
            sum(risk_weighted_usd_mn) as risk_weighted_usd_mn,
            {{ common_basis() }} as basis,
            {{ share_where("exposure_usd_mn", "crisis_probability is not null") }} as risk_coverage,
            count(basis) as lender_count,
            count(*) - count(basis) as pairs_without_claims,
            bool_or(lacks_own_items) as lacks_own_items,
            bool_or(has_expired_ratio) as has_expired_ratio,
            {{ probability_sources("risk_weighted_usd_mn is not null") }},
            {{ share_where("exposure_usd_mn", "is_filled") }} as filled_share
        from pairs
        group by period, year, country_code
        having count(basis) > 0
    ),

    changes as (
        {{ partner_changes("pairs", "country_code", "period", "lender_code", "exposure_usd_mn") }}
    ),

    breaks as ({{ exposure_breaks("borrowers", "changes") }}),

    missing as ({{ uncounted_amounts("gaps", "pairs", "lender_code") }}),

    growth as ({{ like_for_like_growth("pairs", "lender_code", "exposure_usd_mn") }})

select
    borrowers.period,
    country_code,
    borrowers.exposure_usd_mn,
    borrowers.risk_weighted_usd_mn,
    borrowers.risk_weighted_usd_mn / inputs.gdp_usd_mn as indicator,
    borrowers.risk_weighted_usd_mn / inputs.domestic_credit_usd_mn as indicator_domestic_credit,
    borrowers.basis,
    borrowers.risk_coverage,
    borrowers.lender_count,
    borrowers.pairs_without_claims,
    borrowers.lacks_own_items,
    borrowers.probability_sources,
    borrowers.has_mixed_probabilities,
    borrowers.filled_share,
    borrowers.exposure_usd_mn > inputs.domestic_credit_usd_mn as exceeds_domestic_credit,
    breaks.* exclude (period, country_code),
    borrowers.has_expired_ratio,
    {{ is_large_gap("1 - borrowers.risk_coverage") }} as has_low_risk_coverage,
    coalesce(missing.amount_usd_mn, 0) as missing_usd_mn,
    missing_usd_mn > 0
    and {{ is_large_gap("missing_usd_mn / borrowers.exposure_usd_mn") }} as has_missing_partners,
    growth.like_for_like_growth,
    {{ data_origin() }} as data_origin
from borrowers
left join inputs using (year, country_code)
left join breaks using (period, country_code)
left join missing using (period, country_code)
left join growth using (period, country_code)
order by borrowers.period, country_code
