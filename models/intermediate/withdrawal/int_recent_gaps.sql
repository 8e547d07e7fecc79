with
    loaded as (select year, channel, country_code from {{ ref("channel_concentration") }}),

    gaps as (select * rename(dataset as channel) from {{ ref("missing_pairs") }})

select year, channel, country_code, gaps.creditor_code, gaps.nearest_usd_mn
from gaps
semi join loaded using (year, channel, country_code)
where gaps.years_away <= 2
order by year, channel, country_code, gaps.creditor_code
