select
    network,
    period,
    node as country_code,
    key_borrower_index,
    rank() over (partition by network, period order by key_borrower_index desc) as rank,
    method,
    error_estimate,
    {{ data_origin() }} as data_origin
from {{ ref("int_key_borrower_index") }}
order by network, period, rank, country_code
