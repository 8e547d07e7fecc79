{% set inputs = [
    "crisis_probability", "loss_given_default", "deposits_to_loans", "gdp_usd_mn",
    "domestic_credit_usd_mn", "credit_to_gdp", "reserves_usd_mn", "short_term_debt_usd_mn"
] %}

with
    settings as (select * from {{ ref("int_input_settings") }}),

    year_end as (select * from {{ ref("int_capital_inputs") }} where period like '%-Q4'),

    figures as (
        select *
        from {{ ref("int_chosen_inputs") }}
        union all by name
        select *
        from {{ ref("int_liquidity_inputs") }}
    ),

    chosen as (
        select
            year,
            country_code,
            {% for input in inputs %}
                max(value) filter (where input = '{{ input }}') as {{ input }},
                max(source) filter (where input = '{{ input }}') as {{ input }}_source,
                max(source_year) filter (where input = '{{ input }}') as {{ input }}_year,
            {% endfor %}
        from figures
        group by year, country_code
    )

select
    year,
    country_code,
    chosen.crisis_probability,
    coalesce(chosen.loss_given_default, settings.default_loss_given_default) as loss_given_default,
    case
        when chosen.loss_given_default is not null
        then chosen.loss_given_default_source
        when settings.default_loss_given_default is not null
        then 'default'
    end as loss_given_default_source,
    chosen.deposits_to_loans,
    year_end.tier1_usd_mn,
    year_end.rwa_usd_mn,
    year_end.total_assets_usd_mn,
    coalesce(
        chosen.domestic_credit_usd_mn, chosen.credit_to_gdp * chosen.gdp_usd_mn
    ) as domestic_credit_usd_mn,
    chosen.gdp_usd_mn,
    chosen.gdp_usd_mn_source as gdp_source,
    chosen.gdp_usd_mn_year as gdp_year,
    chosen.crisis_probability_source,
    chosen.crisis_probability_year,
    chosen.loss_given_default_year,
    chosen.deposits_to_loans_source,
    chosen.deposits_to_loans_year,
    case
        when chosen.domestic_credit_usd_mn is not null
        then chosen.domestic_credit_usd_mn_source
        when chosen.gdp_usd_mn is not null
        then chosen.credit_to_gdp_source
    end as domestic_credit_source,
    case
        when chosen.domestic_credit_usd_mn is not null
        then chosen.domestic_credit_usd_mn_year
        when chosen.gdp_usd_mn is not null
        then chosen.credit_to_gdp_year
    end as domestic_credit_year,
    year_end.capital_source,
    year_end.capital_period,
    year_end.rwa_source,
    year_end.rwa_year,
    year_end.assets_source,
    year_end.assets_period,
    chosen.reserves_usd_mn,
    chosen.reserves_usd_mn_source as reserves_source,
    chosen.reserves_usd_mn_year as reserves_year,
    chosen.short_term_debt_usd_mn,
    chosen.short_term_debt_usd_mn_source as short_term_debt_source,
    chosen.short_term_debt_usd_mn_year as short_term_debt_year,
    {{ data_origin() }} as data_origin
from chosen
full join year_end using (year, country_code)
cross join settings
order by year, country_code
