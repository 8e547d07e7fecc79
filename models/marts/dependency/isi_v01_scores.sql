with scores as (select * from {{ ref("dependency_scores") }})

select
    year,
    country_code,
    eu_rank as rank,
    banking_hhi,
    banking_usd_mn,
    portfolio_hhi,
    portfolio_usd_mn,
    score,
    basis,
    channel_missing_in_year,
    data_origin
from scores
-- Version 0.1 is frozen at this year and these members.
where year = 2024 and eu_rank is not null
order by rank, country_code
