with
    flows as ({{ trade_flows(ref("stg_imf__trade_flows")) }}),

    inputs as (select * from {{ ref("country_risk_inputs") }})

select
    flows.year,
    flows.country_code,
    flows.flow,
    flows.partner_code,
    flows.amount_usd_mn,
    flows.is_mirrored,
    partner.crisis_probability,
    flows.amount_usd_mn * partner.crisis_probability as risk_weighted_usd_mn,
    partner.crisis_probability_source,
    {{ data_origin() }} as data_origin
from flows
left join
    inputs as partner on flows.year = partner.year and flows.partner_code = partner.country_code
order by flows.year, flows.country_code, flows.flow, flows.partner_code
