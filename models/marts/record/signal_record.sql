with
    claims as (select * from {{ ref("int_borrower_claims") }}),

    upstream as (select * from {{ ref("upstream_exposure") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }} where crisis_probability is not null),

    undated as (select year from inputs where crisis_probability_year is null),

    windows as (
        select
            period,
            country_code,
            size_class,
            growth < -0.2 as is_stop,
            left(period, 4)::integer as year
        from {{ ref("claims_growth") }}
        where is_counted
    ),

    -- One row per window and signal that is known. A higher value is meant to warn.
    readings as (
        from
            (
                select
                    windows.*,
                    - claims.claims_usd_mn as small_size,
                    claims.lender_hhi as lender_concentration,
                    upstream.indicator as upstream_indicator,
                    inputs.crisis_probability,
                    inputs.crisis_probability_year is null as is_own_undated,
                    windows.year in (from undated) as is_any_undated
                from windows
                inner join claims using (period, country_code)
                left join upstream using (period, country_code)
                left join
                    inputs
                    on windows.year - 1 = inputs.year
                    and windows.country_code = inputs.country_code
            ) unpivot (
                value for signal
                in (small_size, lender_concentration, upstream_indicator, crisis_probability)
            )
    ),

    -- Windows are compared all together, where the size class is null, and within each class.
    ties as (
        select
            signal,
            size_class,
            value,
            count(*) filter (where is_stop) as stops,
            count(*) filter (where not is_stop) as others
        from readings
        group by grouping sets ((signal, value), (signal, size_class, value))
    ),

    -- A stop wins against each other window with a lower value, and half wins against its equals.
    contests as (
        select
            signal,
            size_class is null as is_pooled,
            stops * (
                sum(others) over (partition by signal, size_class order by value) - others / 2
            ) as wins,
            stops * sum(others) over (partition by signal, size_class) as pairs
        from ties
    ),

    areas as (
        select
            signal,
            sum(wins) filter (where is_pooled)
            / nullif(sum(pairs) filter (where is_pooled), 0) as auc,
            sum(wins) filter (where not is_pooled)
            / nullif(sum(pairs) filter (where not is_pooled), 0) as auc_within_size
        from contests
        group by signal
    ),

    counts as (
        select
            signal,
            count(*) as windows,
            count(*) filter (where is_stop) as stops,
            count(distinct period) as quarters,
            min(period) as first_period,
            max(period) as last_period,
            bool_or(
                (signal = 'crisis_probability' and is_own_undated)
                or (signal = 'upstream_indicator' and is_any_undated)
            ) as may_use_hindsight
        from readings
        group by signal
    )

select
    signal,
    counts.windows,
    counts.stops,
    areas.auc,
    areas.auc_within_size,
    counts.quarters,
    counts.first_period,
    counts.last_period,
    counts.may_use_hindsight,
    least(counts.quarters, counts.stops) >= 20 and areas.auc_within_size is not null as is_tested,
    if(is_tested, areas.auc_within_size >= 0.6, null) as is_telling,
    {{ data_origin() }} as data_origin
from counts
inner join areas using (signal)
order by signal
