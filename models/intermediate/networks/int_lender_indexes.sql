with intensities as (select * from {{ ref("int_pivot_intensities") }})

-- A lender that no coalition can break has no intensity to share out, and drops out here.
select
    network,
    period,
    lender_code,
    borrower_code,
    intensity,
    intensity / sum(intensity) over lender as lender_index,
    method,
    error_estimate
from intensities
window lender as (partition by network, period, lender_code)
qualify sum(intensity) over lender > 0
order by network, period, lender_code, borrower_code
