models:
  - name: expired_inputs
    description: |
      One row per year, country and input that a result of that year needs, and whose last public
      figure is too old to serve.

          expired:  year − the figure's year > max_input_age_years

      The result then rests on another source or another basis, or is missing, so it can jump from
      one year to the next though no exposure has changed. Load a later figure or your own, or raise
      the variable. Capital is listed if it has expired in any quarter of the year.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, input]}
    columns:
      - name: year
        data_type: integer
        description: The year of the results.
      - name: country_code
        data_type: varchar
        description: The country that the input describes.
      - name: input
        data_type: varchar
        description: "`capital`, `crisis_probability`, `deposits_to_loans` or `domestic_credit`."
      - name: source
        data_type: varchar
        description: Where the expired figure is from.
      - name: last_period
        data_type: varchar
        description: The year or the quarter of that figure.
      - name: replaced_by
        data_type: varchar
        description: The source that serves instead. Null if none does.
      - name: effect
        data_type: varchar
        description: What that does to the results.
      - name: is_recent
        data_type: boolean
        description: It expired in this year or the one before, so a result may have jumped.
      - name: is_notable
        data_type: boolean
        description: >
          A build tells of it: it is recent in the latest year that needs the input, and the countries
          for which that holds together have 5% or more of the year's lending, borrowing or trade.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: an_input_has_expired_if_it_is_too_old_and_needed
    description: >
      The limit is two years. AT's ratio, rating and credit and US's capital have run out. For BE
      and GB the IMF's have, and a lesser source serves. CY's ratio is the user's, and its rating is
      not too old. No pair needs DE's or DK's ratio, US's credit or AT's capital. Trade needs EE's
      rating and not FI's. JP's and CH's capital was never credible.
    model: expired_inputs
    given:
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years
          2
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,is_reported,has_own_claims,local_claims_usd_mn,local_currency_claims_usd_mn,own_deposits_to_loans
          2025-Q1,2025,US,AT,true,false,,5,
          2025-Q1,2025,GB,BE,true,true,6,,
          2025-Q1,2025,JP,CY,true,false,,7,
          2025-Q1,2025,CH,DE,true,false,,,
          2025-Q1,2025,US,DK,true,true,8,,0.5
          2025-Q1,2025,US,FI,false,false,,,
      - input: ref('stg_imf__trade_flows')
        format: csv
        rows: |
          year,country_code,partner_code,outcome
          2026,FR,EE,kept
          2026,FR,FI,superseded
      - input: ref('int_public_inputs')
        format: csv
        rows: |
          year,country_code,item,source,period
          2020,AT,deposits_to_loans,imf_fsi,2020-Q4
          2021,AT,deposits_to_loans,world_bank_credit_to_deposits,2021
          2022,AT,rating,world_bank_ratings,2022
          2019,AT,credit_to_gdp,world_bank_private_credit,2019
          2018,BE,deposits_to_loans,imf_fsi,2018-Q2
          2019,BE,deposits_to_loans,world_bank_credit_to_deposits,2019
          2018,BE,credit_to_gdp,world_bank_private_credit,2018
          2017,CY,deposits_to_loans,imf_fsi,2017-Q1
          2023,CY,rating,world_bank_ratings,2023
          2016,DE,deposits_to_loans,imf_fsi,2016-Q1
          2016,DK,deposits_to_loans,imf_fsi,2016-Q1
          2015,US,credit_to_gdp,world_bank_private_credit,2015
          2014,EE,rating,world_bank_ratings,2014
          2014,FI,rating,world_bank_ratings,2014
      - input: ref('bank_soundness')
        format: csv
        rows: |
          period,year,country_code,tier1_usd_mn,doubt
          2021-Q2,2021,GB,3,
          2021-Q3,2021,GB,,
          2021-Q2,2021,AT,4,
          2021-Q2,2021,JP,5,too small
      - input: ref('bank_balance_sheets')
        format: csv
        rows: |
          period,year,country_code,equity_usd_mn,is_equity_credible
          2019-Q3,2019,US,6,
          2019-Q4,2019,US,,
          2019-Q3,2019,CH,7,false
      - input: ref('int_chosen_inputs')
        format: csv
        rows: |
          year,country_code,input,source
          2025,BE,deposits_to_loans,world_bank_credit_to_deposits
          2025,BE,domestic_credit_usd_mn,country_inputs
          2025,CY,deposits_to_loans,country_inputs
      - input: ref('int_capital_inputs')
        format: csv
        rows: |
          period,country_code,capital_source
          2025-Q1,GB,bis_equity
          2025-Q2,US,imf_fsi
    expect:
      format: csv
      rows: |
        year,country_code,input,source,last_period,replaced_by,effect
        2025,AT,crisis_probability,world_bank_ratings,2022,,partners' indicators leave that exposure out
        2025,AT,deposits_to_loans,world_bank_credit_to_deposits,2021,,"local claims count in full, as if no local deposits funded them"
        2025,AT,domestic_credit,world_bank_private_credit,2019,,there is no indicator against domestic credit
        2025,BE,deposits_to_loans,imf_fsi,2018-Q2,world_bank_credit_to_deposits,the World Bank's ratio stands in for the IMF's
        2025,GB,capital,imf_fsi,2021-Q2,bis_equity,"equity stands in for Tier 1 capital, and there are no risk-weighted assets"
        2025,US,capital,bis_equity,2019-Q3,,"the banks have no indicator against capital, and cannot react in a scenario"
        2026,EE,crisis_probability,world_bank_ratings,2014,,partners' indicators leave that exposure out

  - name: an_expiry_is_notable_if_it_is_recent_and_large
    description: >
      The ratings of AT, which lends, and BE, which borrows, have 2% and 3% of the claims of 2025. US's
      expired long ago. In 2024, which is not the latest year, AT lends all. CY's credit is recent,
      but it borrows only 4%.
    model: expired_inputs
    given:
      - input: ref('int_input_settings')
        rows: [{max_age_years: 2}]
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,is_reported,claims_usd_mn
          2024-Q4,2024,AT,DE,true,7
          2025-Q1,2025,AT,DE,true,2
          2025-Q1,2025,GB,BE,true,3
          2025-Q1,2025,GB,CY,true,4
          2025-Q1,2025,US,DE,true,91
      - input: ref('stg_imf__trade_flows')
        rows: []
      - input: ref('int_public_inputs')
        format: csv
        rows: |
          year,country_code,item,source,period
          2021,AT,rating,world_bank_ratings,2021
          2022,BE,rating,world_bank_ratings,2022
          2020,US,rating,world_bank_ratings,2020
          2022,CY,credit_to_gdp,world_bank_private_credit,2022
          2015,DE,credit_to_gdp,world_bank_private_credit,2015
      - input: ref('bank_soundness')
        rows: []
      - input: ref('bank_balance_sheets')
        rows: []
      - input: ref('int_chosen_inputs')
        rows: []
      - input: ref('int_capital_inputs')
        rows: []
    expect:
      format: csv
      rows: |
        year,country_code,input,is_recent,is_notable
        2024,AT,crisis_probability,true,false
        2024,DE,domestic_credit,false,false
        2025,AT,crisis_probability,true,true
        2025,BE,crisis_probability,true,true
        2025,US,crisis_probability,false,false
        2025,CY,domestic_credit,true,false
        2025,DE,domestic_credit,false,false
