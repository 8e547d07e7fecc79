with
    claims as (select * from {{ ref("int_borrower_claims") }}),

    outcomes as (select * from {{ ref("claims_growth") }}),

    -- A window enters the record in the quarter in which it ends. The empty rows are the quarters
    -- that need a range.
    timeline as (
        select end_period as period, size_class, growth, borrower_part
        from outcomes
        where is_counted
        union all by name
        select distinct period, size_class
        from claims
    ),

    known as (
        select distinct
            period,
            size_class,
            count(growth) over so_far as windows,
            count(distinct period) filter (where growth is not null) over so_far >= 20 as is_enough,
            quantile_cont(growth, 0.05) over so_far as growth_p05,
            quantile_cont(borrower_part, 0.05) over so_far as borrower_part_p05,
            quantile_cont(borrower_part, 0.95) over so_far as borrower_part_p95
        from timeline
        window so_far as (partition by size_class order by period)
    ),

    ranges as (select * from known where is_enough)

select
    period,
    country_code,
    claims.claims_usd_mn,
    claims.size_class,
    ranges.windows,
    ranges.growth_p05,
    claims.claims_usd_mn
    * if(ranges.growth_p05 >= 0, 0, - ranges.growth_p05) as funding_at_risk_usd_mn,
    ranges.borrower_part_p05,
    ranges.borrower_part_p95,
    case
        when claims.size_class is null
        then 'claims under 1 bn'
        when ranges.growth_p05 is null
        then 'too little history'
    end as no_range_reason,
    outcomes.growth as next_year_growth,
    outcomes.has_reporting_jump,
    if(outcomes.is_counted, outcomes.growth < ranges.growth_p05, null) as fell_below_range,
    if(
        outcomes.is_counted,
        outcomes.borrower_part between ranges.borrower_part_p05 and ranges.borrower_part_p95,
        null
    ) as stayed_in_band,
    {{ data_origin() }} as data_origin
from claims
left join ranges using (period, size_class)
left join outcomes using (period, country_code)
order by period, country_code
