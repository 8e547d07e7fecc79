with
    edges as (select * from {{ ref("network_edges") }}),

    settings as (select * from {{ ref("int_network_settings") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    lenders as (
        select
            network,
            period,
            lender_code,
            sum(weight) as total_weight,
            count(*) filter (where weight is null) as loans_without_probability
        from edges
        group by network, period, lender_code
    )

select
    lenders.network,
    period,
    lenders.lender_code,
    lenders.total_weight,
    lenders.loans_without_probability,
    if(settings.quota_basis = 'loans', settings.quota_share, null) as quota_share,
    if(
        settings.quota_basis = 'tier1', settings.quota_share * inputs.tier1_usd_mn, null
    ) as quota_amount
from lenders
inner join settings using (period)
left join inputs on settings.year = inputs.year and lenders.lender_code = inputs.country_code
order by lenders.network, period, lenders.lender_code
