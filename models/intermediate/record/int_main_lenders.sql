with
    yearly as (select *, end_usd_mn - start_usd_mn as change from ({{ matched_pairs(4) }})),

    quarterly as (select *, end_usd_mn - start_usd_mn as change from ({{ matched_pairs(1) }})),

    windows as (
        select
            period,
            borrower_code,
            {{ steady_sum("change") }} / {{ steady_sum("start_usd_mn") }} as growth,
            -- All that moved the way the claims did, before lenders that went the other way
            -- offset it.
            if(
                growth > 0,
                {{ steady_sum("greatest(change, 0)") }},
                {{ steady_sum("least(change, 0)") }}
            ) as gross_change
        from yearly
        group by period, borrower_code
    ),

    main as (
        select *
        from yearly
        inner join windows using (period, borrower_code)
        where abs(growth) >= 0.1 and change / gross_change > 0.5
    )

select
    main.period,
    main.borrower_code as country_code,
    main.lender_code,
    quarterly.end_period as quarter,
    coalesce(quarterly.start_usd_mn, main.start_usd_mn) as start_usd_mn,
    coalesce(quarterly.end_usd_mn, main.end_usd_mn) as end_usd_mn
from main
left join
    quarterly
    on main.lender_code = quarterly.lender_code
    and main.borrower_code = quarterly.borrower_code
    and quarterly.period >= main.period
    and quarterly.period < main.end_period
    and quarterly.change / main.gross_change > 0.5
qualify
    row_number() over (
        partition by main.period, main.borrower_code
        order by abs(quarterly.change) desc, quarterly.period
    )
    = 1
order by main.period, country_code
