with
    kept as (
        select
            if(source = 'bis_lbs', 'banking', 'portfolio') as channel,
            sum(rows) as cells,
            sum(amount_usd_mn) as usd_mn
        from {{ ref("load_audit") }}
        where source in ('bis_lbs', 'imf_pip') and outcome = 'kept'
        group by channel
    ),

    shared as (
        select channel, count(*) as cells from {{ ref("creditor_shares") }} group by channel
    ),

    scored as (
        select 'banking' as channel, sum(banking_usd_mn) as usd_mn
        from {{ ref("dependency_scores") }}
        union all
        select 'portfolio', sum(portfolio_usd_mn)
        from {{ ref("dependency_scores") }}
    )

select
    channel,
    kept.cells as kept_cells,
    shared.cells as shares,
    kept.usd_mn as kept_usd_mn,
    scored.usd_mn as scored_usd_mn
from scored
left join kept using (channel)
left join shared using (channel)
where
    kept.cells is distinct from shared.cells
    or abs(coalesce(kept.usd_mn, 0) - coalesce(scored.usd_mn, 0)) > 1e-9 * coalesce(kept.usd_mn, 0)
