with
    channels as (
        select
            year,
            country_code,
            channel,
            {{ hhi("position_usd_mn") }} as hhi,
            sum(position_usd_mn) as volume_usd_mn
        from {{ ref("creditor_shares") }}
        group by year, country_code, channel
    ),

    by_macros as (
        select year, country_code, {{ volume_weighted("hhi", "volume_usd_mn") }} as score
        from channels
        group by year, country_code
    )

select year, country_code, core.score, by_macros.score as score_by_macros
from {{ ref("dependency_scores") }} as core
full join by_macros using (year, country_code)
where (abs(core.score - by_macros.score) <= 1e-12) is not true
