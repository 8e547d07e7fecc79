select
    year,
    country_code,
    'rating' as item,
    'world_bank_ratings' as source,
    year::varchar as period,
    rating as value
from {{ ref("stg_world_bank__ratings") }}
where outcome = 'kept'
union all
select year, country_code, item, 'imf_fsi', max(period), arg_max(value, period) / 100
from {{ ref("stg_imf__soundness") }}
where outcome = 'kept' and item = 'deposits_to_loans'
group by year, country_code, item
union all
select
    year,
    country_code,
    'deposits_to_loans',
    'world_bank_credit_to_deposits',
    year::varchar,
    100 / credit_to_deposits_pct
from {{ ref("stg_world_bank__credit_to_deposits") }}
where outcome = 'kept'
union all
select
    year,
    country_code,
    'credit_to_gdp',
    'world_bank_private_credit',
    year::varchar,
    credit_to_gdp_pct / 100
from {{ ref("stg_world_bank__private_credit") }}
where outcome = 'kept'
order by year, country_code, item, source
