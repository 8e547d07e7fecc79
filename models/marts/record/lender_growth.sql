with
    pairs as ({{ matched_pairs(1) }}),

    lenders as (
        select
            end_period as period,
            lender_code as country_code,
            {{ steady_sum("end_usd_mn") }} / {{ steady_sum("start_usd_mn") }} - 1 as growth
        from pairs
        group by end_period, lender_code
    )

select
    period,
    country_code,
    growth,
    median(growth) over (partition by period) as median_growth,
    abs(growth - median_growth) > 0.25 as is_jump,
    {{ data_origin() }} as data_origin
from lenders
order by period, country_code
