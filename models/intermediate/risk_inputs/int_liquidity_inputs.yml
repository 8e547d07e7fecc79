models:
  - name: int_liquidity_inputs
    description: |
      One row per year, country and input: reserves or short-term debt, from the first source that
      has them.

          reserves_usd_mn           the user's; the World Bank's; the External Wealth of Nations'
          short_term_debt_usd_mn    the user's; the World Bank's

      The rules for order and age are those of `int_chosen_inputs`. These two stand apart because
      they are needed in more years: in each that has any debt by creditor.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, input]}
    columns:
      - {name: year, description: "{{ doc('year') }}"}
      - {name: country_code, description: "{{ doc('country_code') }}"}
      - {name: input, description: What the value is.}
      - {name: value, description: An amount in USD millions.}
      - {name: source, description: The table in `raw` that it is from.}
      - {name: source_year, description: "{{ doc('input_year') }}"}

unit_tests:
  - name: reserves_are_the_first_that_exist
    description: >
      With a limit of one year, BE's figure from the World Bank beats a later one from the External
      Wealth of Nations until it is too old. The user's dated figures serve in their own year alone,
      and before one for any year. Each source of debt brings its year.
    model: int_liquidity_inputs
    given:
      - input: ref('int_input_settings')
        rows: [{max_age_years: 1}]
      - input: ref('int_input_years')
        rows: [{year: 2015}]
      - input: ref('stg_bis__locational_claims')
        rows: [{year: 2016, outcome: kept}, {year: 2010, outcome: superseded}]
      - input: ref('stg_imf__portfolio_holdings')
        rows: [{year: 2017, outcome: kept}]
      - input: ref('stg_world_bank__public_debt')
        rows: [{year: 2024, outcome: kept}]
      - input: ref('stg_user__country_inputs')
        format: csv
        rows: |
          year,country_code,item,value,outcome
          ,AT,reserves_usd_mn,1,kept
          2022,AT,reserves_usd_mn,2,kept
          2022,CY,short_term_debt_usd_mn,3,kept
          2022,CY,gdp_usd_mn,4,kept
      - input: ref('stg_world_bank__reserves')
        format: csv
        rows: |
          year,country_code,reserves_usd_mn,outcome
          2023,AT,5,kept
          2022,BE,6,kept
          2023,BE,7,superseded
      - input: ref('stg_ewn__reserves')
        format: csv
        rows: |
          year,country_code,reserves_usd_mn,outcome
          2023,BE,8,kept
      - input: ref('stg_world_bank__short_term_debt')
        format: csv
        rows: |
          year,country_code,short_term_debt_usd_mn,outcome
          2022,CY,9,kept
          2023,CY,0,kept
    expect:
      format: csv
      rows: |
        year,country_code,input,value,source,source_year
        2015,AT,reserves_usd_mn,1,country_inputs,
        2016,AT,reserves_usd_mn,1,country_inputs,
        2017,AT,reserves_usd_mn,1,country_inputs,
        2022,AT,reserves_usd_mn,2,country_inputs,2022
        2023,AT,reserves_usd_mn,1,country_inputs,
        2024,AT,reserves_usd_mn,1,country_inputs,
        2022,BE,reserves_usd_mn,6,world_bank_reserves,2022
        2023,BE,reserves_usd_mn,6,world_bank_reserves,2022
        2024,BE,reserves_usd_mn,8,ewn,2023
        2022,CY,short_term_debt_usd_mn,3,country_inputs,2022
        2023,CY,short_term_debt_usd_mn,0,world_bank_short_term_debt,2023
        2024,CY,short_term_debt_usd_mn,0,world_bank_short_term_debt,2023
