with
    cells as (select * from {{ ref("stg_imf__soundness") }}),

    gdp as (select * from {{ ref("int_chosen_inputs") }} where input = 'gdp_usd_mn'),

    claims as (
        select period, lender_code as country_code, sum(claims_usd_mn) as claims_usd_mn
        from {{ ref("int_bank_claims") }}
        group by period, lender_code
        having sum(claims_usd_mn) > 0
    ),

    sheets as (
        select
            period,
            year,
            country_code,
            {% for item in ["tier1", "rwa", "total_assets"] %}
                max(value) filter (where item = '{{ item }}') as {{ item }}_usd_mn,
            {% endfor %}
            max(value) filter (where item = 'deposits_to_loans') / 100 as deposits_to_loans
        from cells
        -- Capital at or below zero stays, to be reported with the rest that is not credible.
        where outcome = 'kept' or (item = 'tier1' and outcome = 'zero or negative')
        group by period, year, country_code
    ),

    -- A wrong unit is a factor of 1,000, so the nearest year's GDP or claims will show it.
    nearest_gdp as (
        select
            sheets.period,
            country_code,
            arg_min(gdp.value, (abs(gdp.year - sheets.year), gdp.year)) as gdp_usd_mn
        from sheets
        inner join gdp using (country_code)
        group by sheets.period, country_code
    ),

    nearest_claims as (
        select
            sheets.period,
            country_code,
            arg_min(
                claims.claims_usd_mn,
                (
                    abs(
                        {{ quarter_number("claims.period") }}
                        - {{ quarter_number("sheets.period") }}
                    ),
                    claims.period
                )
            ) as claims_usd_mn
        from sheets
        inner join claims using (country_code)
        group by sheets.period, country_code
    ),

    compared as (
        select
            sheets.*,
            sheets.tier1_usd_mn / sheets.total_assets_usd_mn as tier1_to_assets,
            coalesce(
                sheets.total_assets_usd_mn, 2 * sheets.rwa_usd_mn, 15 * sheets.tier1_usd_mn
            ) as size_usd_mn,
            size_usd_mn / nearest_gdp.gdp_usd_mn as assets_to_gdp,
            size_usd_mn / nearest_claims.claims_usd_mn as assets_to_claims
        from sheets
        left join nearest_gdp using (period, country_code)
        left join nearest_claims using (period, country_code)
    )

select
    period,
    year,
    country_code,
    tier1_usd_mn,
    rwa_usd_mn,
    total_assets_usd_mn,
    deposits_to_loans,
    tier1_to_assets,
    assets_to_gdp,
    assets_to_claims,
    case
        when tier1_usd_mn <= 0 or tier1_to_assets not between 0.01 and 0.3
        then 'capital is outside 1% to 30% of assets'
        when rwa_usd_mn / total_assets_usd_mn not between 0.05 and 2
        then 'risk-weighted assets are outside 5% to 200% of assets'
        when assets_to_gdp not between 0.03 and 30
        then 'assets are outside 0.03 to 30 times GDP'
        when assets_to_claims < 1
        then 'assets are below the claims abroad that the BIS reports'
    end as doubt,
    {{ data_origin() }} as data_origin
from compared
order by period, country_code
