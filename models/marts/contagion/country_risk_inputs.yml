models:
  - name: country_risk_inputs
    description: |
      One row per year and country: the inputs of the contagion and withdrawal models, with the
      source of each and the year that it is from.

      Each is the first that exists: the user's value for the year, the user's value for any year,
      then a public one.

          P                    from the user's spread s:  1 − exp(−s / 10,000 / 0.6)
                               from the user's rating r, or else the World Bank's:
                               1 / (1 + exp(rating_curve_intercept + rating_curve_slope × r))
          LGD                  1 − Doing Business's recovery rate / 100;
                               the variable default_loss_given_default
          capital, assets      the IMF's Tier 1, risk-weighted and total assets;
                               BIS equity and total assets; the latest up to the year's end
          deposits to loans    the IMF's; 100 / the World Bank's credit to deposits
          domestic credit      the World Bank's private credit to GDP × GDP / 100
          GDP                  the World Economic Outlook's; the World Bank's
          reserves             the World Bank's; the External Wealth of Nations'
          short-term debt      the World Bank's

      A public figure serves for its own year and the next `max_input_age_years`, never for an
      earlier one; `expired_inputs` lists the ratings, ratios and balance sheets that ran out.
      Ratings and ratios are yearly, so a first quarter uses a figure that was complete only at the
      year's end. Doing Business's latest edition serves for every year, and GDP for its own year
      alone.

      A rating runs from 1 (default) through 12 (BBB−, Baa3) to 21 (AAA). It gives the chance that a
      currency or sovereign debt crisis starts in the next year. **Ratings do not foresee banking
      crises.**
    data_tests:
      - unique_key:
          name: unique_key_country_risk_inputs
          arguments:
            columns: [year, country_code]
            as_many_as: >-
              select year, country_code from {{ ref('int_chosen_inputs') }}
              union select year, country_code from {{ ref('int_liquidity_inputs') }}
              union select year, country_code from {{ ref('int_capital_inputs') }}
              where period like '%-Q4'
      - fractions:
          arguments: {optional: [crisis_probability, loss_given_default]}
      - holds:
          name: capital_is_below_assets
          description: Tier 1 capital cannot exceed total assets. Give both in USD millions.
          arguments:
            condition: >-
              coalesce(tier1_usd_mn <= total_assets_usd_mn, true)
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: crisis_probability
        data_type: double
        description: P, the probability of a crisis. The IMF's own are confidential.
      - name: loss_given_default
        data_type: double
        description: LGD, the share of a claim lost in a default.
      - name: loss_given_default_source
        data_type: varchar
        description: "{{ doc('lgd_source') }}"
      - name: deposits_to_loans
        data_type: double
        description: d, the national ratio of deposits to loans.
      - name: tier1_usd_mn
        data_type: double
        description: "{{ doc('bank_capital') }}"
      - name: rwa_usd_mn
        data_type: double
        description: R, its risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        data_type: double
        description: A, its total assets, in USD millions.
      - name: domestic_credit_usd_mn
        data_type: double
        description: Bank credit to the domestic economy, in USD millions.
      - name: gdp_usd_mn
        data_type: double
        description: GDP at current prices, in USD millions.
      - name: gdp_source
        data_type: varchar
        description: "`country_inputs`, `imf_weo` or `world_bank_gdp`."
      - name: gdp_year
        data_type: integer
        description: "{{ doc('input_year') }}"
      - name: crisis_probability_source
        data_type: varchar
        description: "{{ doc('probability_source') }}"
      - name: crisis_probability_year
        data_type: integer
        description: "{{ doc('input_year') }}"
      - name: loss_given_default_year
        data_type: integer
        description: >
          The user's year, or the edition of Doing Business. Null for a figure for any year.
      - name: deposits_to_loans_source
        data_type: varchar
        description: "`country_inputs`, `imf_fsi` or `world_bank_credit_to_deposits`."
      - name: deposits_to_loans_year
        data_type: integer
        description: "{{ doc('input_year') }}"
      - name: domestic_credit_source
        data_type: varchar
        description: >
          `country_inputs`, or `world_bank_private_credit`, which leaves out credit to the public
          sector.
      - name: domestic_credit_year
        data_type: integer
        description: The user's year, or that of the ratio to GDP. Null for a figure for any year.
      - name: capital_source
        data_type: varchar
        description: "{{ doc('bank_capital_source') }}"
      - name: capital_period
        data_type: varchar
        description: "{{ doc('balance_sheet_period') }}"
      - name: rwa_source
        data_type: varchar
        description: "`country_inputs` or `imf_fsi`."
      - name: rwa_year
        data_type: integer
        description: "{{ doc('input_year') }}"
      - name: assets_source
        data_type: varchar
        description: "{{ doc('bank_assets_source') }}"
      - name: assets_period
        data_type: varchar
        description: "{{ doc('balance_sheet_period') }}"
      - name: reserves_usd_mn
        data_type: double
        description: >
          Official reserves at the year's end, in USD millions. They are gross, so some may be
          borrowed.
      - name: reserves_source
        data_type: varchar
        description: "`country_inputs`, `world_bank_reserves`, or `ewn`, which leaves out gold."
      - name: reserves_year
        data_type: integer
        description: "{{ doc('input_year') }}"
      - name: short_term_debt_usd_mn
        data_type: double
        description: >
          External debt that was lent for a year or less, in USD millions. More than this falls due
          within a year, as longer loans mature too. The World Bank has none for rich countries.
      - name: short_term_debt_source
        data_type: varchar
        description: "`country_inputs` or `world_bank_short_term_debt`."
      - name: short_term_debt_year
        data_type: integer
        description: "{{ doc('input_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: inputs_stand_beside_their_sources
    description: >
      AT has every input, with the capital of the year's last quarter, and its own credit comes
      before the ratio. BE's credit is 1.5 × 400. CY has a ratio but no GDP, and DE has only
      capital. All but AT take the default LGD.
    model: country_risk_inputs
    given:
      - input: ref('int_input_settings')
        format: csv
        rows: |
          default_loss_given_default
          0.625
      - input: ref('int_capital_inputs')
        format: csv
        rows: |
          period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,capital_source,capital_period,assets_source,assets_period,rwa_year,rwa_source
          2024-Q3,2024,AT,4,40,90,bis_equity,2024-Q3,country_inputs,2024,2024,imf_fsi
          2024-Q4,2024,AT,5,41,91,bis_equity,2024-Q4,country_inputs,2024,2016,country_inputs
          2024-Q4,2024,DE,6,,,bis_equity,2023-Q1,,,,
      - input: ref('int_liquidity_inputs')
        rows: []
      - input: ref('int_chosen_inputs')
        format: csv
        rows: |
          year,country_code,input,value,source,source_year
          2024,AT,crisis_probability,0.125,world_bank_ratings,2023
          2024,AT,loss_given_default,0.25,doing_business,2020
          2024,AT,deposits_to_loans,1.25,world_bank_credit_to_deposits,2021
          2024,AT,gdp_usd_mn,500,imf_weo,2024
          2024,AT,domestic_credit_usd_mn,700,country_inputs,
          2024,AT,credit_to_gdp,2,world_bank_private_credit,2022
          2024,BE,crisis_probability,0.5,user_spread,
          2024,BE,gdp_usd_mn,400,world_bank_gdp,2024
          2024,BE,credit_to_gdp,1.5,world_bank_private_credit,2022
          2024,CY,credit_to_gdp,3,world_bank_private_credit,2023
    expect:
      format: csv
      rows: |
        year,country_code,crisis_probability,crisis_probability_source,crisis_probability_year,loss_given_default,loss_given_default_source,loss_given_default_year,deposits_to_loans,deposits_to_loans_source,deposits_to_loans_year,gdp_usd_mn,gdp_source,gdp_year,domestic_credit_usd_mn,domestic_credit_source,domestic_credit_year,tier1_usd_mn,capital_source,capital_period,rwa_usd_mn,rwa_source,rwa_year,total_assets_usd_mn,assets_source,assets_period
        2024,AT,0.125,world_bank_ratings,2023,0.25,doing_business,2020,1.25,world_bank_credit_to_deposits,2021,500,imf_weo,2024,700,country_inputs,,5,bis_equity,2024-Q4,41,country_inputs,2016,91,country_inputs,2024
        2024,BE,0.5,user_spread,,0.625,default,,,,,400,world_bank_gdp,2024,600,world_bank_private_credit,2022,,,,,,,,,
        2024,CY,,,,0.625,default,,,,,,,,,,,,,,,,,,,
        2024,DE,,,,0.625,default,,,,,,,,,,,6,bis_equity,2023-Q1,,,,,,

  - name: without_a_default_lgd_stays_unknown
    description: >
      With the variable off, a country without LGD has no source for it either.
    model: country_risk_inputs
    given:
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years
          3
      - input: ref('int_capital_inputs')
        rows: []
      - input: ref('int_liquidity_inputs')
        rows: []
      - input: ref('int_chosen_inputs')
        format: csv
        rows: |
          year,country_code,input,value
          2024,AT,gdp_usd_mn,500
    expect:
      format: csv
      rows: |
        country_code,loss_given_default,loss_given_default_source
        AT,,

  - name: reserves_and_short_term_debt_stand_beside_their_sources
    model: country_risk_inputs
    given:
      - input: ref('int_input_settings')
        rows: [{max_age_years: 3}]
      - input: ref('int_capital_inputs')
        rows: []
      - input: ref('int_chosen_inputs')
        rows: []
      - input: ref('int_liquidity_inputs')
        format: csv
        rows: |
          year,country_code,input,value,source,source_year
          2024,LA,reserves_usd_mn,7,ewn,2023
          2024,LA,short_term_debt_usd_mn,9,world_bank_short_term_debt,2022
    expect:
      format: csv
      rows: |
        year,country_code,reserves_usd_mn,reserves_source,reserves_year,short_term_debt_usd_mn,short_term_debt_source,short_term_debt_year
        2024,LA,7,ewn,2023,9,world_bank_short_term_debt,2022
