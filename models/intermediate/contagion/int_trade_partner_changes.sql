with flows as ({{ trade_flows(ref("stg_imf__trade_flows")) }})

select *
from ({{ partner_changes("flows", "flow, country_code", "year", "partner_code", "amount_usd_mn") }})
