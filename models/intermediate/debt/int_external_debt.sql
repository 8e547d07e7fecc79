with
    figures as (
        select
            year, country_code, value as external_debt_usd_mn, 'country_inputs' as source, outcome
        from {{ ref("stg_user__country_inputs") }}
        where item = 'external_debt_usd_mn'
        union all
        select year, country_code, external_debt_usd_mn, 'world_bank_qeds', outcome
        from {{ ref("stg_world_bank__quarterly_debt") }}
        union all
        select year, country_code, external_debt_usd_mn, 'world_bank_external_debt', outcome
        from {{ ref("stg_world_bank__external_debt") }}
        union all
        select year, country_code, external_debt_usd_mn, 'ewn', outcome
        from {{ ref("stg_ewn__debt_liabilities") }}
    ),

    settings as (select * from {{ ref("int_input_settings") }}),

    debtors as (
        select year, country_code
        from {{ ref("creditor_shares") }}
        union
        select year, country_code
        from {{ ref("int_public_debt") }}
    ),

    usable as (
        select
            debtors.year,
            country_code,
            figures.external_debt_usd_mn,
            figures.source,
            figures.year as source_year,
            list_position(
                ['country_inputs', 'world_bank_qeds', 'world_bank_external_debt', 'ewn'],
                figures.source
            ) as preference,
            coalesce(debtors.year - figures.year, 0) as age
        from debtors
        inner join figures using (country_code)
        cross join settings
        where figures.outcome = 'kept' and age between 0 and settings.max_age_years
    )

select year, country_code, usable.external_debt_usd_mn, usable.source, usable.source_year
from debtors
left join usable using (year, country_code)
qualify
    row_number() over (
        partition by year, country_code
        order by usable.age, usable.preference, usable.source_year nulls last
    )
    = 1
order by year, country_code
