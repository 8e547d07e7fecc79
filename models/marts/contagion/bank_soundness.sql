with
    sheets as (select * from {{ ref("int_soundness_sheets") }}),

    gdp as (select * from {{ ref("int_chosen_inputs") }} where input = 'gdp_usd_mn'),

    claims as (
        select period, lender_code as country_code, sum(claims_usd_mn) as claims_usd_mn
        from {{ ref("int_bank_claims") }}
        group by period, lender_code
        having sum(claims_usd_mn) > 0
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
    ),

    -- A country may have restated its earlier years in euros, and its old rate then makes a jump.
    changeovers as (
        select
            country_code,
            arg_max(size_usd_mn, period) filter (where not has_euro and units_per_usd is not null)
            / arg_min(size_usd_mn, period) filter (where has_euro) as before_to_after
        from compared
        group by country_code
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
    units_per_usd,
    lacks_rate,
    case
        when lacks_rate and size_usd_mn is null
        then 'they are in national currency, and the exchange rate for them is not loaded'
        when
            not has_euro and units_per_usd is not null and before_to_after not between 0.75 and 1.33
        then 'they are from before the euro, and may have been restated in it'
        when tier1_usd_mn <= 0 or tier1_to_assets not between 0.01 and 0.3
        then 'capital is outside 1% to 30% of assets'
        when rwa_usd_mn / total_assets_usd_mn not between 0.05 and 2
        then 'risk-weighted assets are outside 5% to 200% of assets'
        when assets_to_gdp not between 0.03 and 30
        then 'assets are outside 0.03 to 30 times GDP'
        when size_usd_mn > 1e8
        then 'assets are above USD 100 trillion'
        when assets_to_claims < 1
        then 'assets are below the claims abroad that the BIS reports'
    end as doubt,
    {{ data_origin() }} as data_origin
from compared
inner join changeovers using (country_code)
order by period, country_code
