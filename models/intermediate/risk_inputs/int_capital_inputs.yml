models:
  - name: int_capital_inputs
    description: |
      One row per quarter and country with capital or assets. Each is the user's figure for the year,
      or else that of one public balance sheet, from this year or the `max_input_age_years` before it
      and no later than the quarter. The sheet is chosen in this order:

          1. one with credible capital and assets, then with capital alone, then with assets alone
          2. the IMF's, then the BIS's
          3. the latest
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code]}
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: tier1_usd_mn
        description: "{{ doc('bank_capital') }}"
      - name: rwa_usd_mn
        description: R, its risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        description: A, its total assets, in USD millions.
      - name: capital_source
        description: "{{ doc('bank_capital_source') }}"
      - name: capital_period
        description: "{{ doc('balance_sheet_period') }}"
      - name: assets_source
        description: "{{ doc('bank_assets_source') }}"
      - name: assets_period
        description: "{{ doc('balance_sheet_period') }}"
      - name: rwa_year
        description: "{{ doc('input_year') }}"
      - name: rwa_source
        description: "`country_inputs` or `imf_fsi`."

unit_tests:
  - name: no_quarter_uses_a_later_balance_sheet
    description: >
      With a limit of one year, AT's sheet of 2022 is too old. Its next one serves from 2024-Q2, and
      stays, as Q3's equity is not credible and Q4's has no assets. BE's sheet of 2023 still serves,
      but the user's capital comes first, as CY's assets do. DE's one figure is not credible, and DK,
      FI and FR each have one item. HU's IMF sheet comes before a later one of the BIS; IE's are
      doubted or lack assets.
    model: int_capital_inputs
    given:
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years
          1
      - input: ref('int_input_years')
        format: csv
        rows: |
          year
          2024
      - input: ref('int_user_inputs')
        format: csv
        rows: |
          year,country_code,item,value,source_year
          2024,BE,tier1_usd_mn,11,2024
          2024,BE,rwa_usd_mn,51,
          2024,CY,total_assets_usd_mn,301,2024
          2023,CY,tier1_usd_mn,12,2023
          2024,DK,rwa_usd_mn,52,2024
          2024,EE,rating,13,2024
          2024,FI,tier1_usd_mn,14,2024
      - input: ref('bank_balance_sheets')
        format: csv
        rows: |
          period,year,country_code,equity_usd_mn,total_assets_usd_mn,is_equity_credible
          2022-Q4,2022,AT,5,105,true
          2024-Q2,2024,AT,9,109,true
          2024-Q3,2024,AT,0.5,108,false
          2024-Q4,2024,AT,7,,
          2023-Q1,2023,BE,21,201,true
          2023-Q4,2023,CY,31,302,true
          2023-Q4,2023,DE,-1,,false
          2024-Q4,2024,FR,0.25,401,false
          2024-Q4,2024,HU,33,303,true
          2024-Q4,2024,IE,34,304,true
      - input: ref('bank_soundness')
        format: csv
        rows: |
          period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,doubt
          2023-Q2,2023,HU,41,81,501,
          2024-Q2,2024,IE,42,82,502,too large
          2024-Q3,2024,IE,43,83,,
          2024-Q3,2024,IT,,,,
    expect:
      format: csv
      rows: |
        period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,capital_source,capital_period,assets_source,assets_period,rwa_year,rwa_source
        2024-Q2,2024,AT,9,,109,bis_equity,2024-Q2,bis_total_assets,2024-Q2,,
        2024-Q3,2024,AT,9,,109,bis_equity,2024-Q2,bis_total_assets,2024-Q2,,
        2024-Q4,2024,AT,9,,109,bis_equity,2024-Q2,bis_total_assets,2024-Q2,,
        2024-Q1,2024,BE,11,51,201,country_inputs,2024,bis_total_assets,2023-Q1,,country_inputs
        2024-Q2,2024,BE,11,51,201,country_inputs,2024,bis_total_assets,2023-Q1,,country_inputs
        2024-Q3,2024,BE,11,51,201,country_inputs,2024,bis_total_assets,2023-Q1,,country_inputs
        2024-Q4,2024,BE,11,51,201,country_inputs,2024,bis_total_assets,2023-Q1,,country_inputs
        2024-Q1,2024,CY,31,,301,bis_equity,2023-Q4,country_inputs,2024,,
        2024-Q2,2024,CY,31,,301,bis_equity,2023-Q4,country_inputs,2024,,
        2024-Q3,2024,CY,31,,301,bis_equity,2023-Q4,country_inputs,2024,,
        2024-Q4,2024,CY,31,,301,bis_equity,2023-Q4,country_inputs,2024,,
        2024-Q1,2024,DK,,52,,,,,,2024,country_inputs
        2024-Q2,2024,DK,,52,,,,,,2024,country_inputs
        2024-Q3,2024,DK,,52,,,,,,2024,country_inputs
        2024-Q4,2024,DK,,52,,,,,,2024,country_inputs
        2024-Q1,2024,FI,14,,,country_inputs,2024,,,,
        2024-Q2,2024,FI,14,,,country_inputs,2024,,,,
        2024-Q3,2024,FI,14,,,country_inputs,2024,,,,
        2024-Q4,2024,FI,14,,,country_inputs,2024,,,,
        2024-Q4,2024,FR,,,401,,,bis_total_assets,2024-Q4,,
        2024-Q1,2024,HU,41,81,501,imf_fsi,2023-Q2,imf_fsi,2023-Q2,2023,imf_fsi
        2024-Q2,2024,HU,41,81,501,imf_fsi,2023-Q2,imf_fsi,2023-Q2,2023,imf_fsi
        2024-Q3,2024,HU,41,81,501,imf_fsi,2023-Q2,imf_fsi,2023-Q2,2023,imf_fsi
        2024-Q4,2024,HU,41,81,501,imf_fsi,2023-Q2,imf_fsi,2023-Q2,2023,imf_fsi
        2024-Q3,2024,IE,43,83,,imf_fsi,2024-Q3,,,2024,imf_fsi
        2024-Q4,2024,IE,34,,304,bis_equity,2024-Q4,bis_total_assets,2024-Q4,,
