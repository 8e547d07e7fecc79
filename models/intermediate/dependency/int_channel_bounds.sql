with
    coverage as (select * from {{ ref("coverage_audit") }}),

    concentration as (select * from {{ ref("channel_concentration") }}),

    terms as (
        select
            year,
            channel,
            country_code,
            coalesce(concentration.hhi, 0) as c,
            coalesce(concentration.volume_usd_mn, 0) as w,
            coalesce(concentration.largest_position_usd_mn, 0) as v_max,
            coalesce(coverage.unattributed_usd_mn, 0) as u,
            w + u as t,
            coverage.unattributed_usd_mn is null as is_coverage_unknown
        from coverage
        left join concentration using (year, channel, country_code)
    )

select
    year,
    channel,
    country_code,
    w as named_usd_mn,
    t as total_usd_mn,
    -- The unnamed amount spread over countless small creditors,
    c * (w / t) ^ 2 as hhi_low,
    -- or all of it owed to the largest one. Only rounding can pass 1.
    least(hhi_low + (2 * v_max * u + u ^ 2) / t ^ 2, 1) as hhi_high,
    is_coverage_unknown
from terms
where t > 0
