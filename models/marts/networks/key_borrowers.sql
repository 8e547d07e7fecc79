with
    indexes as (select * from {{ ref("int_key_borrower_index") }}),

    filled as ({{ filled_shares_of_members(ref("network_edges")) }}),

    loans as (select *, borrower_code as node from {{ ref("network_edges") }}),

    lending as (
        select network, period, lender_code, sum(amount_usd_mn order by node) as amount_usd_mn
        from loans
        group by network, period, lender_code
    ),

    own_changes as (
        {{ partner_changes("loans", "network, node", "period", "lender_code", "amount_usd_mn") }}
    ),

    network_changes as (
        {{ partner_changes("lending", "network", "period", "lender_code", "amount_usd_mn") }}
    )

select
    network,
    period,
    node as country_code,
    key_borrower_index,
    rank() over (partition by network, period order by key_borrower_index desc) as rank,
    method,
    error_estimate,
    filled.filled_share,
    filled.network_filled_share,
    {{ break_columns("own_changes") }},
    {{ break_columns("network_changes", prefix="network_") }},
    if(
        network_changes.previous_period is not null,
        coalesce(break_causes, network_break_causes) is null,
        null
    ) as is_comparable,
    {{ data_origin() }} as data_origin
from indexes
inner join filled using (network, period, node)
left join own_changes using (network, period, node)
left join network_changes using (network, period)
order by network, period, rank, country_code
