with
    settings as (select * from {{ ref("int_input_settings") }}),

    years as (select * from {{ ref("int_input_years") }}),

    own as (select * from {{ ref("int_user_inputs") }}),

    lasting as (select * from {{ ref("int_public_inputs") }}),

    recovery as (
        select
            country_code,
            max(edition) as edition,
            1 - arg_max(cents_on_the_dollar, edition) / 100 as loss_given_default
        from {{ ref("stg_world_bank__recovery_rates") }}
        where outcome = 'kept'
        group by country_code
    ),

    candidates as (
        select
            year,
            country_code,
            item,
            value,
            case
                item
                when 'spread_bp'
                then 'user_spread'
                when 'rating'
                then 'user_rating'
                else 'country_inputs'
            end as source,
            source_year
        from own
        union all
        -- A rating or a ratio serves from its own year on, until it is too old.
        select years.year, country_code, item, value, source, lasting.year
        from years
        cross join settings
        inner join lasting on years.year - lasting.year between 0 and settings.max_age_years
        union all
        select
            year, country_code, 'loss_given_default', loss_given_default, 'doing_business', edition
        from years
        cross join recovery
        union all
        select year, country_code, 'gdp_usd_mn', gdp_usd_mn, 'imf_weo', year
        from {{ ref("stg_imf__gdp") }}
        where outcome = 'kept'
        union all
        select year, country_code, 'gdp_usd_mn', gdp_usd_mn, 'world_bank_gdp', year
        from {{ ref("stg_world_bank__gdp") }}
        where outcome = 'kept'
    ),

    converted as (
        select
            year,
            country_code,
            if(item in ('spread_bp', 'rating'), 'crisis_probability', item) as input,
            case
                item
                when 'spread_bp'
                then 1 - exp(- value / 10000 / 0.6)
                when 'rating'
                then 1 / (1 + exp(settings.curve_intercept + settings.curve_slope * value))
                else value
            end as value,
            source,
            source_year,
            -- The user's figures come first, and the World Bank's last.
            list_position(
                ['country_inputs', 'user_spread', 'user_rating', 'imf_weo', 'imf_fsi'], source
            ) as preference
        from candidates
        cross join settings
    )

select year, country_code, input, value, source, source_year
from converted
qualify
    row_number() over (
        partition by year, country_code, input order by preference nulls last, source_year desc
    )
    = 1
order by year, country_code, input
