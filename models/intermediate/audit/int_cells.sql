{{ config(materialized="ephemeral") }}

select
    load_id,
    'claims' as item,
    year::varchar as period,
    creditor_code as from_code,
    debtor_code as to_code,
    position_usd_mn as value,
    true as is_amount,
    outcome
from {{ ref("stg_bis__locational_claims") }}
union all
select load_id, item, year::varchar, creditor_code, debtor_code, position_usd_mn, true, outcome
from {{ ref("stg_imf__portfolio_holdings") }}
union all
select load_id, item, period, lender_code, borrower_code, amount_usd_mn, true, outcome
from {{ ref("stg_bis__consolidated_claims") }}
union all
select load_id, item, year::varchar, country_code, partner_code, amount_usd_mn, true, outcome
from {{ ref("stg_imf__trade_flows") }}
union all
select load_id, 'gdp', year::varchar, country_code, null, gdp_usd_mn, true, outcome
from {{ ref("stg_imf__gdp") }}
union all
select load_id, 'gdp', year::varchar, country_code, null, gdp_usd_mn, true, outcome
from {{ ref("stg_world_bank__gdp") }}
union all
select
    load_id,
    'recovery_rate',
    edition::varchar,
    country_code,
    null,
    cents_on_the_dollar,
    false,
    outcome
from {{ ref("stg_world_bank__recovery_rates") }}
union all
select load_id, item, year::varchar, country_code, null, value, item like '%usd_mn', outcome
from {{ ref("stg_user__country_inputs") }}
union all
select load_id, item, period, lender_code, borrower_code, value, item like '%usd_mn', outcome
from {{ ref("stg_user__bank_positions") }}
