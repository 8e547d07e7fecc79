with
    pairs as (
        select
            *,
            stand_in_usd_mn is not null
            and {{ text_literal(var("fill_missing_pairs")) }}::boolean as has_stand_in,
            if(has_stand_in, stand_in_usd_mn, claims_usd_mn) as total_usd_mn
        from {{ ref("int_bank_pairs") }}
        where is_reported or has_stand_in
    ),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    expired as (
        select year, country_code as borrower_code, true as is_expired
        from {{ ref("expired_inputs") }}
        where input = 'deposits_to_loans'
    ),

    based as (
        select
            pairs.*,
            lender.crisis_probability,
            lender.crisis_probability_source,
            coalesce(pairs.own_deposits_to_loans, borrower.deposits_to_loans) as ratio,
            -- The part of local lending that local deposits do not fund; all of it if no ratio is
            -- known.
            1 - least(coalesce(ratio, 0), 1) as funded_from_abroad,
            case
                when pairs.has_own_claims
                then 'user_table'
                when
                    pairs.international_claims_usd_mn + pairs.local_currency_claims_usd_mn + ratio
                    is not null
                then 'public_split'
                when pairs.total_usd_mn is not null
                then 'total_only'
            end as basis,
            expired.is_expired
            and ratio is null
            and if(
                pairs.has_own_claims,
                pairs.local_claims_usd_mn > 0,
                pairs.international_claims_usd_mn + pairs.local_currency_claims_usd_mn is not null
            ) as has_expired_ratio
        from pairs
        left join expired using (year, borrower_code)
        left join
            inputs as borrower
            on pairs.year = borrower.year
            and pairs.borrower_code = borrower.country_code
        left join
            inputs as lender on pairs.year = lender.year and pairs.lender_code = lender.country_code
    )

select
    period,
    year,
    borrower_code as country_code,
    lender_code,
    basis,
    ratio as deposits_to_loans,
    case
        basis
        when 'user_table'
        then
            coalesce(cross_border_claims_usd_mn, 0)
            + coalesce(local_claims_usd_mn, 0) * funded_from_abroad
        when 'public_split'
        then international_claims_usd_mn + local_currency_claims_usd_mn * funded_from_abroad
        when 'total_only'
        then total_usd_mn
    end as exposure_usd_mn,
    crisis_probability,
    exposure_usd_mn * crisis_probability as risk_weighted_usd_mn,
    has_own_claims
    and (
        cross_border_claims_usd_mn + local_claims_usd_mn is null
        or (local_claims_usd_mn > 0 and ratio is null)
    ) as lacks_own_items,
    crisis_probability_source,
    has_stand_in and basis = 'total_only' as is_filled,
    has_expired_ratio is true as has_expired_ratio,
    {{ data_origin() }} as data_origin
from based
order by period, country_code, lender_code
