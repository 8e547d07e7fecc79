with
    pairs as (select * from {{ ref("int_bank_pairs") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    expired as (
        select year, country_code as borrower_code, true as is_expired
        from {{ ref("expired_inputs") }}
        where input = 'deposits_to_loans'
    ),

    based as (
        select
            pairs.*,
            coalesce(pairs.claims_usd_mn, pairs.stand_in_usd_mn) as total_usd_mn,
            coalesce(pairs.own_deposits_to_loans, borrower.deposits_to_loans) as ratio,
            case
                when pairs.has_own_claims
                then 'user_table'
                when total_usd_mn is null
                then null
                when pairs.local_currency_claims_usd_mn is not null and ratio is not null
                then 'public_split'
                else 'total_only'
            end as basis,
            expired.is_expired
        from pairs
        left join expired using (year, borrower_code)
        left join
            inputs as borrower
            on pairs.year = borrower.year
            and pairs.borrower_code = borrower.country_code
    )

select
    period,
    year,
    lender_code,
    borrower_code,
    basis,
    case
        basis
        when 'user_table'
        then
            coalesce(cross_border_claims_usd_mn, 0) + greatest(
                coalesce(local_claims_usd_mn, 0) - coalesce(subsidiary_deposits_usd_mn, 0), 0
            )
        when 'public_split'
        then greatest(total_usd_mn - local_currency_claims_usd_mn * least(ratio, 1), 0)
        when 'total_only'
        then total_usd_mn
    end as on_balance_usd_mn,
    list_sum([derivatives_usd_mn, guarantees_usd_mn, commitments_usd_mn]) as off_balance_usd_mn,
    on_balance_usd_mn + coalesce(off_balance_usd_mn, 0) as exposure_usd_mn,
    derivatives_usd_mn + guarantees_usd_mn + commitments_usd_mn is null as lacks_off_balance_items,
    has_own_claims
    and (
        cross_border_claims_usd_mn + local_claims_usd_mn is null
        or (local_claims_usd_mn > 0 and subsidiary_deposits_usd_mn is null)
    ) as lacks_own_items,
    stand_in_usd_mn is not null and not has_own_claims as is_filled,
    is_reported,
    (is_expired and basis = 'total_only' and local_currency_claims_usd_mn is not null)
    is true as has_expired_ratio
from based
order by period, lender_code, borrower_code
