{% set issuers = "US JP GB" %}
{% set ship_registries = "LR MH PA" %}
{% set currency_unions = "BF BJ CI GW ML NE SN TG CF CG CM GA GQ TD AG AI DM GD KN LC MS VC" %}

with
    countries as (select * from {{ ref("countries") }}),

    debts as (select * from {{ ref("debt_coverage") }}),

    risk_inputs as (select * from {{ ref("country_risk_inputs") }}),

    centres as (select * from {{ ref("financial_centres") }}),

    euro_area as (select * from {{ ref("group_memberships") }} where group_code = 'euro_area'),

    years as (select distinct year from debts)

select
    year,
    country_code,
    debts.external_debt_usd_mn,
    risk_inputs.gdp_usd_mn,
    risk_inputs.reserves_usd_mn,
    risk_inputs.reserves_source,
    risk_inputs.reserves_year,
    country_code in {{ issuers.split() }}
    or coalesce(
        year between euro_area.from_year and coalesce(euro_area.to_year, year), false
    ) as issues_reserve_currency,
    country_code in {{ ship_registries.split() }} as is_ship_registry,
    centres.kind is not null as is_financial_centre,
    country_code in {{ currency_unions.split() }} as pools_reserves,
    countries.economy_group is not distinct from 'advanced' as is_advanced,
    case
        when is_ship_registry or is_financial_centre
        then 'centre or registry'
        when issues_reserve_currency
        then 'reserve currency'
        when risk_inputs.reserves_usd_mn is null
        then 'reserves unknown'
        else 'reserves known'
    end as debtor_class
from years
cross join countries
left join debts using (year, country_code)
left join risk_inputs using (year, country_code)
left join centres using (country_code)
left join euro_area using (country_code)
order by year, country_code
