with
    scores as (select * from {{ ref("dependency_scores") }}),

    countries as (select * from {{ ref("countries") }})

select
    scores.year,
    country_code,
    rank() over (order by scores.score desc) as rank,
    scores.banking_hhi,
    scores.banking_usd_mn,
    scores.portfolio_hhi,
    scores.portfolio_usd_mn,
    scores.score,
    scores.basis,
    scores.channel_missing_in_year,
    scores.data_origin
from scores
inner join countries using (country_code)
-- Version 0.1 is frozen at this year and these members.
where scores.year = 2024 and countries.is_eu27
order by rank, country_code
