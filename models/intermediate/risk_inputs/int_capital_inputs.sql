with
    settings as (select * from {{ ref("int_input_settings") }}),

    inputs as (select * from {{ ref("int_user_inputs") }}),

    -- Capital that is not credible is dropped. The BIS's assets can still serve without it.
    sheets as (
        select
            period,
            year,
            country_code,
            tier1_usd_mn,
            rwa_usd_mn,
            total_assets_usd_mn,
            'imf_fsi' as capital_source,
            'imf_fsi' as assets_source
        from {{ ref("bank_soundness") }}
        where doubt is null
        union all
        select
            period,
            year,
            country_code,
            if(is_equity_credible is not false, equity_usd_mn, null),
            null,
            total_assets_usd_mn,
            'bis_equity',
            'bis_total_assets'
        from {{ ref("bank_balance_sheets") }}
    ),

    quarters as (
        select year, year || '-' || unnest(['Q1', 'Q2', 'Q3', 'Q4']) as period
        from {{ ref("int_input_years") }}
    ),

    own as (
        select
            period,
            year,
            country_code,
            {% for item in ["tier1", "rwa", "total_assets"] %}
                max(value) filter (where item = '{{ item }}_usd_mn') as {{ item }}_usd_mn,
                max(source_year) filter (where item = '{{ item }}_usd_mn') as {{ item }}_year,
            {% endfor %}
        from quarters
        inner join inputs using (year)
        group by period, year, country_code
    ),

    -- A balance sheet serves from its own quarter on, until it is too old, and is taken whole.
    published as (
        select
            quarters.period,
            quarters.year,
            sheets.period as sheet_period,
            sheets.* exclude (period, year)
        from quarters
        cross join settings
        inner join
            sheets
            on sheets.period <= quarters.period
            and quarters.year - sheets.year <= settings.max_age_years
        where coalesce(sheets.tier1_usd_mn, sheets.total_assets_usd_mn) is not null
        qualify
            row_number() over (
                partition by quarters.period, sheets.country_code
                order by
                    sheets.tier1_usd_mn is null,
                    sheets.total_assets_usd_mn is null,
                    sheets.capital_source != 'imf_fsi',
                    sheets.period desc
            )
            = 1
    ),

    chosen as (
        select
            period,
            year,
            country_code,
            {% for item, name in {"tier1": "capital", "total_assets": "assets"}.items() %}
                coalesce(own.{{ item }}_usd_mn, published.{{ item }}_usd_mn) as {{ item }}_usd_mn,
                case
                    when own.{{ item }}_usd_mn is not null
                    then 'country_inputs'
                    when published.{{ item }}_usd_mn is not null
                    then published.{{ name }}_source
                end as {{ name }}_source,
                case
                    when own.{{ item }}_usd_mn is not null
                    then own.{{ item }}_year::varchar
                    when published.{{ item }}_usd_mn is not null
                    then published.sheet_period
                end as {{ name }}_period,
            {% endfor %}
            coalesce(own.rwa_usd_mn, published.rwa_usd_mn) as rwa_usd_mn,
            case
                when own.rwa_usd_mn is not null
                then 'country_inputs'
                when published.rwa_usd_mn is not null
                then published.assets_source
            end as rwa_source,
            case
                when own.rwa_usd_mn is not null
                then own.rwa_year
                when published.rwa_usd_mn is not null
                then left(published.sheet_period, 4)::integer
            end as rwa_year
        from own
        full join published using (period, year, country_code)
    )

select
    period,
    year,
    country_code,
    tier1_usd_mn,
    rwa_usd_mn,
    total_assets_usd_mn,
    capital_source,
    capital_period,
    assets_source,
    assets_period,
    rwa_year,
    rwa_source
from chosen
where coalesce(tier1_usd_mn, rwa_usd_mn, total_assets_usd_mn) is not null
order by period, country_code
