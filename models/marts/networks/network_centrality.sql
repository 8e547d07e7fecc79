select
    network,
    period,
    node as country_code,
    in_degree,
    out_degree,
    valued_in_degree,
    valued_out_degree,
    closeness,
    betweenness,
    intermediation,
    prestige,
    {{ data_origin() }} as data_origin
from {{ ref("int_centralities") }}
order by network, period, country_code
