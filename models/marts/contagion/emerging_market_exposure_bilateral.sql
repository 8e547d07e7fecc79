with
    claims as (select * from {{ ref("int_bank_claims") }} where claims_usd_mn is not null),

    countries as (select * from {{ ref("countries") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }})

select
    claims.period,
    claims.year,
    claims.lender_code as country_code,
    claims.borrower_code,
    claims.claims_usd_mn as exposure_usd_mn,
    inputs.crisis_probability,
    claims.claims_usd_mn * inputs.crisis_probability as risk_weighted_usd_mn,
    {{ data_origin() }} as data_origin
from claims
inner join countries as lender on claims.lender_code = lender.country_code
inner join countries as borrower on claims.borrower_code = borrower.country_code
left join inputs on claims.year = inputs.year and claims.borrower_code = inputs.country_code
where lender.economy_group = 'advanced' and borrower.economy_group = 'emerging'
order by claims.period, claims.lender_code, claims.borrower_code
