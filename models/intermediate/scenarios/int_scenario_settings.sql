{% set settings = [
    "minimum_capital_ratio", "funding_not_replaced", "fire_sale_discount", "interbank_share"
] %}

with
    scenarios as (select * from {{ ref("scenarios") }}),

    latest as (
        select max(period) as period
        from {{ ref("int_bank_claims") }}
        where claims_usd_mn is not null
    ),

    dated as (
        select *, coalesce(period, {{ text_literal(var("scenario_period")) }}) as asked_period
        from scenarios
    )

select
    dated.scenario,
    dated.description,
    if(dated.asked_period = 'latest', latest.period, dated.asked_period) as period,
    {% for setting in settings %}
        coalesce(dated.{{ setting }}, {{ text_literal(var(setting)) }}::double) as {{ setting }},
    {% endfor %}
from dated
cross join latest
where latest.period is not null
order by dated.scenario
