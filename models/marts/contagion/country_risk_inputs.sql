{% set items = [
    "crisis_probability", "loss_given_default", "deposits_to_loans", "tier1_usd_mn", "rwa_usd_mn",
    "total_assets_usd_mn", "gdp_usd_mn", "domestic_credit_usd_mn"
] %}

with
    inputs as (select * from {{ ref("stg_user__country_inputs") }} where outcome = 'kept'),

    weo as (select * from {{ ref("stg_imf__gdp") }} where outcome = 'kept'),

    world_bank as (select * from {{ ref("stg_world_bank__gdp") }} where outcome = 'kept'),

    recovery as (
        select country_code, 1 - arg_max(cents_on_the_dollar, edition) / 100 as loss_given_default
        from {{ ref("stg_world_bank__recovery_rates") }}
        where outcome = 'kept'
        group by country_code
    ),

    years as (
        select year
        from {{ ref("int_bank_pairs") }}
        union
        select year
        from {{ ref("stg_imf__trade_flows") }}
        union
        select year
        from weo
        union
        select year
        from world_bank
        union
        select year
        from inputs
        where year is not null
        union
        select edition
        from {{ ref("stg_world_bank__recovery_rates") }}
    ),

    -- A value given for the year comes before one given for any year.
    applicable as (
        select years.year, inputs.country_code, inputs.item, inputs.value
        from years
        inner join inputs on inputs.year = years.year or inputs.year is null
        qualify
            row_number() over (
                partition by years.year, inputs.country_code, inputs.item
                order by inputs.year nulls last
            )
            = 1
    ),

    own as (
        select
            year,
            country_code,
            {% for item in items %}
                max(value) filter (where item = '{{ item }}') as {{ item }},
            {% endfor %}
        from applicable
        group by year, country_code
    ),

    doing_business as (select years.year, recovery.* from years cross join recovery)

select
    year,
    country_code,
    own.crisis_probability,
    coalesce(own.loss_given_default, doing_business.loss_given_default) as loss_given_default,
    case
        when own.loss_given_default is not null
        then 'country_inputs'
        when doing_business.loss_given_default is not null
        then 'doing_business'
    end as loss_given_default_source,
    own.deposits_to_loans,
    own.tier1_usd_mn,
    own.rwa_usd_mn,
    own.total_assets_usd_mn,
    own.domestic_credit_usd_mn,
    coalesce(own.gdp_usd_mn, weo.gdp_usd_mn, world_bank.gdp_usd_mn) as gdp_usd_mn,
    case
        when own.gdp_usd_mn is not null
        then 'country_inputs'
        when weo.gdp_usd_mn is not null
        then 'imf_weo'
        when world_bank.gdp_usd_mn is not null
        then 'world_bank_gdp'
    end as gdp_source,
    {{ data_origin() }} as data_origin
from own
full join weo using (year, country_code)
full join world_bank using (year, country_code)
full join doing_business using (year, country_code)
order by year, country_code
