select year
from {{ ref("int_bank_pairs") }}
union
select year
from {{ ref("stg_bis__consolidated_claims") }}
where outcome = 'kept' and item in ('equity', 'total_assets')
union
select year
from {{ ref("stg_imf__trade_flows") }}
union
select edition
from {{ ref("stg_world_bank__recovery_rates") }}
union
select year
from {{ ref("stg_user__country_inputs") }}
where
    outcome = 'kept'
    and year is not null
    and item not in ('external_debt_usd_mn', 'reserves_usd_mn', 'short_term_debt_usd_mn')
{% for yearly in [
    ref("stg_imf__gdp"),
    ref("stg_imf__soundness"),
    ref("stg_world_bank__gdp"),
    ref("stg_world_bank__ratings"),
    ref("stg_world_bank__credit_to_deposits"),
    ref("stg_world_bank__private_credit"),
] %}
    union
    select year
    from {{ yearly }}
    where outcome = 'kept' and year is not null
{% endfor %}
order by year
