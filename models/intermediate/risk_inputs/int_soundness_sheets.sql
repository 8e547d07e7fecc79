{% set amounts = ["tier1", "rwa", "total_assets"] %}

with
    cells as (select * from {{ ref("stg_imf__soundness") }}),

    rates as (select * from {{ ref("stg_imf__exchange_rates") }} where outcome = 'kept'),

    euro as (select * from {{ ref("group_memberships") }} where group_code = 'euro_area'),

    sheets as (
        select
            period,
            year,
            country_code,
            {% for item in amounts %}
                max(value) filter (where item = '{{ item }}') as {{ item }},
                max(value) filter (where item = '{{ item }}_national') as {{ item }}_national,
            {% endfor %}
            max(value) filter (where item = 'deposits_to_loans') / 100 as deposits_to_loans
        from cells
        -- Capital at or below zero stays, to be reported with the rest that is not credible.
        where outcome = 'kept' or (item like 'tier1%' and outcome = 'zero or negative')
        group by period, year, country_code
    ),

    priced as (
        select
            sheets.*,
            sheets.year >= euro.from_year as has_euro,
            {% for item in amounts %}
                ({{ item }} is null and {{ item }}_national is not null) {{ "or" if not loop.last }}
            {% endfor %} as needs_rate,
            case
                when not needs_rate
                then null
                when sheets.country_code in ('US', 'EC', 'PA', 'SV')
                then 1
                else rates.units_per_usd
            end as rate
        from sheets
        left join euro using (country_code)
        left join
            rates
            on sheets.period = rates.period
            and rates.area_code = if(sheets.year >= euro.from_year, 'G163', sheets.country_code)
    )

select
    period,
    year,
    country_code,
    {% for item in amounts %}
        coalesce({{ item }}, {{ item }}_national / rate) as {{ item }}_usd_mn,
    {% endfor %}
    deposits_to_loans,
    rate as units_per_usd,
    needs_rate and rate is null as lacks_rate,
    has_euro
from priced
order by period, country_code
