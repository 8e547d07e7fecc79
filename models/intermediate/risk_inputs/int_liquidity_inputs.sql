with
    settings as (select * from {{ ref("int_input_settings") }}),

    figures as (
        select year, country_code, item as input, value, 'country_inputs' as source, outcome
        from {{ ref("stg_user__country_inputs") }}
        where item in ('reserves_usd_mn', 'short_term_debt_usd_mn')
        {% for model, input, source in [
            (ref("stg_world_bank__reserves"), "reserves_usd_mn", "world_bank_reserves"),
            (ref("stg_ewn__reserves"), "reserves_usd_mn", "ewn"),
            (ref("stg_world_bank__short_term_debt"), "short_term_debt_usd_mn", "world_bank_short_term_debt"),
        ] %}
            union all
            select year, country_code, '{{ input }}', {{ input }}, '{{ source }}', outcome
            from {{ model }}
        {% endfor %}
    ),

    years as (
        select year
        from {{ ref("int_input_years") }}
        {% for yearly in [
            "figures",
            ref("stg_bis__locational_claims"),
            ref("stg_imf__portfolio_holdings"),
            ref("stg_world_bank__public_debt"),
        ] %}
            union
            select year
            from {{ yearly }}
            where outcome = 'kept' and year is not null
        {% endfor %}
    )

select years.year, country_code, input, value, source, figures.year as source_year
from years
cross join settings
inner join
    figures
    on coalesce(years.year - figures.year, 0)
    between 0 and if(source = 'country_inputs', 0, settings.max_age_years)
where outcome = 'kept'
qualify
    row_number() over (
        partition by years.year, country_code, input
        order by source != 'country_inputs', source = 'ewn', figures.year desc nulls last
    )
    = 1
order by years.year, country_code, input
