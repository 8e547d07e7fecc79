with
    years as (select * from {{ ref("int_input_years") }}),

    inputs as (
        select *
        from {{ ref("stg_user__country_inputs") }}
        where
            outcome = 'kept'
            and item not in ('external_debt_usd_mn', 'reserves_usd_mn', 'short_term_debt_usd_mn')
    )

select years.year, inputs.country_code, inputs.item, inputs.value, inputs.year as source_year
from years
inner join inputs on inputs.year = years.year or inputs.year is null
-- A value given for the year comes before one given for any year.
qualify
    row_number() over (
        partition by years.year, inputs.country_code, inputs.item order by inputs.year nulls last
    )
    = 1
order by years.year, inputs.country_code, inputs.item
