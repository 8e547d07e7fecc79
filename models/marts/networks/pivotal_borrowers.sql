select
    network,
    period,
    lender_code,
    borrower_code,
    lender_index,
    rank() over (partition by network, period, lender_code order by lender_index desc) as rank,
    intensity,
    method,
    error_estimate,
    {{ data_origin() }} as data_origin
from {{ ref("int_lender_indexes") }}
where intensity > 0
order by network, period, lender_code, rank, borrower_code
