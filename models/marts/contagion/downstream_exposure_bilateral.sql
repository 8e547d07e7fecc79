with
    inputs as (select * from {{ ref("country_risk_inputs") }}),

    pairs as (
        select *, not is_filled or {{ text_literal(var("fill_missing_pairs")) }}::boolean as counts
        from {{ ref("int_downstream_pairs") }}
    ),

    -- Without its stand-in, a pair that has other items is still listed, to be counted as left out.
    listed as (
        select
            * replace (
                if(counts, basis, null) as basis,
                if(counts, on_balance_usd_mn, null) as on_balance_usd_mn,
                if(counts, exposure_usd_mn, null) as exposure_usd_mn,
                counts and is_filled as is_filled
            )
        from pairs
        where counts or is_reported
    )

select
    listed.period,
    listed.year,
    listed.lender_code as country_code,
    listed.borrower_code,
    listed.basis,
    listed.on_balance_usd_mn,
    listed.off_balance_usd_mn,
    listed.exposure_usd_mn,
    borrower.crisis_probability,
    borrower.loss_given_default,
    listed.exposure_usd_mn
    * borrower.crisis_probability
    * borrower.loss_given_default as expected_loss_usd_mn,
    listed.lacks_off_balance_items,
    listed.lacks_own_items,
    borrower.crisis_probability_source,
    borrower.loss_given_default_source,
    listed.is_filled,
    listed.has_expired_ratio and listed.basis is not null as has_expired_ratio,
    {{ data_origin() }} as data_origin
from listed
left join
    inputs as borrower
    on listed.year = borrower.year
    and listed.borrower_code = borrower.country_code
order by listed.period, listed.lender_code, listed.borrower_code
