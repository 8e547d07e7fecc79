with
    lenders as (
        select scenario, coalesce(sum(credit_cut_usd_mn), 0) as cut
        from {{ ref("scenario_lenders") }}
        group by scenario
    ),

    borrowers as (
        select scenario, sum(credit_cut_usd_mn) as cut
        from {{ ref("scenario_borrowers") }}
        group by scenario
    )

select scenario, lenders.cut as by_lender, borrowers.cut as by_borrower
from lenders
full join borrowers using (scenario)
where (abs(lenders.cut - borrowers.cut) <= 1e-9 * lenders.cut) is not true
