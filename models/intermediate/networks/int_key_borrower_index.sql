with
    edges as (select * from {{ ref("network_edges") }}),

    indexes as (select * from {{ ref("int_lender_indexes") }}),

    quotas as (select * from {{ ref("int_lender_quotas") }}),

    nodes as (
        select distinct network, period, unnest([lender_code, borrower_code]) as node from edges
    ),

    lenders as (
        select
            network,
            period,
            lender_code,
            method,
            error_estimate,
            {{ network_share("quotas.total_weight") }} as lender_weight
        from (select distinct network, period, lender_code, method, error_estimate from indexes)
        inner join quotas using (network, period, lender_code)
    ),

    networks as (
        select
            network,
            period,
            if(bool_and(method = 'exact'), 'exact', 'approximate') as method,
            sum(lender_weight * error_estimate order by lender_code) as error_estimate
        from lenders
        group by network, period
    ),

    borrowers as (
        select
            network,
            period,
            indexes.borrower_code as node,
            sum(lenders.lender_weight * indexes.lender_index order by lender_code) as weighted_index
        from indexes
        inner join lenders using (network, period, lender_code)
        group by network, period, node
    )

select
    network,
    period,
    node,
    -- The sum is 1 already. Dividing by it keeps rounding from carrying a lone borrower past 1.
    {{ network_share("coalesce(borrowers.weighted_index, 0)") }} as key_borrower_index,
    networks.method,
    networks.error_estimate
from nodes
inner join networks using (network, period)
left join borrowers using (network, period, node)
order by network, period, node
