with
    borrowers as (
        select
            period,
            borrower_code as country_code,
            {{ steady_sum("claims_usd_mn") }} as total_usd_mn,
            {{ steady_sum("claims_usd_mn ^ 2") }} / total_usd_mn ^ 2 as lender_hhi
        from {{ ref("int_bank_claims") }}
        where claims_usd_mn is not null
        group by period, borrower_code
    )

select
    period,
    country_code,
    total_usd_mn as claims_usd_mn,
    case
        when total_usd_mn >= 100000
        then '100 bn and more'
        when total_usd_mn >= 10000
        then '10 to 100 bn'
        when total_usd_mn >= 1000
        then '1 to 10 bn'
    end as size_class,
    lender_hhi
from borrowers
order by period, country_code
