models:
  - name: bank_soundness
    description: |
      One row per quarter and banking system: the IMF's Financial Soundness Indicators, and any
      reason to doubt their amounts.

          credible:  0.01 ≤ Tier 1 / assets ≤ 0.30     0.05 ≤ risk-weighted assets / assets ≤ 2
                     0.03 ≤ assets / GDP ≤ 30          assets ≥ claims abroad

      The unit of these amounts is inferred from the IMF's other data, so a quarter's amounts are
      used only if they pass every check that can be made. GDP and claims are those of the nearest
      loaded year or quarter. For these two checks alone, missing assets are taken as twice the
      risk-weighted assets, or else 15 times Tier 1.

      Countries choose which banks they consolidate, so **these may be other banks than those whose
      claims the BIS reports.**
    data_tests:
      - unique_key:
          name: unique_key_bank_soundness
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, country_code from {{ ref('stg_imf__soundness') }}
              where outcome = 'kept' or (item = 'tier1' and outcome = 'zero or negative')
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: tier1_usd_mn
        data_type: double
        description: Tier 1 capital, in USD millions.
      - name: rwa_usd_mn
        data_type: double
        description: Risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        data_type: double
        description: Total assets, in USD millions.
      - name: deposits_to_loans
        data_type: double
        description: Customer deposits over loans to others than banks. It has no unit to doubt.
      - name: tier1_to_assets
        data_type: double
        description: Tier 1 capital as a share of total assets.
      - name: assets_to_gdp
        data_type: double
        description: Assets as a multiple of GDP. Null if no GDP is loaded.
      - name: assets_to_claims
        data_type: double
        description: Assets as a multiple of named claims abroad. Null if the BIS reports none.
      - name: doubt
        data_type: varchar
        description: Why the quarter's amounts are used nowhere. Null if they are used.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: amounts_are_set_against_gdp_and_claims
    description: >
      AT passes, against the GDP and the claims that are nearest in time, the earlier on a tie. Each
      of BE to FR fails one check, at one end. HU and IE lack assets, and IT has only its ratio.
    model: bank_soundness
    given:
      - input: ref('stg_imf__soundness')
        format: csv
        rows: |
          period,year,country_code,item,value,outcome
          2024-Q2,2024,AT,tier1,8,kept
          2024-Q2,2024,AT,tier1,9,superseded
          2024-Q2,2024,AT,rwa,48,kept
          2024-Q2,2024,AT,total_assets,128,kept
          2024-Q2,2024,AT,deposits_to_loans,125,kept
          2024-Q2,2024,BE,tier1,1,kept
          2024-Q2,2024,BE,total_assets,256,kept
          2024-Q2,2024,BG,tier1,5,kept
          2024-Q2,2024,BG,total_assets,16,kept
          2024-Q2,2024,CY,tier1,-2,zero or negative
          2024-Q2,2024,CY,rwa,-3,zero or negative
          2024-Q2,2024,CZ,rwa,4,kept
          2024-Q2,2024,CZ,total_assets,96,kept
          2024-Q2,2024,DE,rwa,41,kept
          2024-Q2,2024,DE,total_assets,20,kept
          2024-Q2,2024,DK,total_assets,62,kept
          2024-Q2,2024,EE,total_assets,10,kept
          2024-Q2,2024,FR,total_assets,60,kept
          2024-Q2,2024,HU,rwa,45,kept
          2024-Q2,2024,HU,tier1,7,kept
          2024-Q2,2024,IE,tier1,6,kept
          2024-Q2,2024,IT,deposits_to_loans,75,kept
      - input: ref('int_chosen_inputs')
        format: csv
        rows: |
          year,country_code,input,value
          2021,AT,gdp_usd_mn,16
          2023,AT,gdp_usd_mn,64
          2025,AT,gdp_usd_mn,32
          2024,AT,credit_to_gdp,1
          2024,DK,gdp_usd_mn,2
          2024,EE,gdp_usd_mn,640
          2024,HU,gdp_usd_mn,3
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,claims_usd_mn
          2023-Q2,AT,500
          2023-Q4,AT,12
          2023-Q4,AT,20
          2024-Q2,AT,
          2024-Q4,AT,400
          2025-Q1,FR,80
          2024-Q2,IE,90
    expect:
      format: csv
      rows: |
        period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,deposits_to_loans,tier1_to_assets,assets_to_gdp,assets_to_claims,doubt
        2024-Q2,2024,AT,8,48,128,1.25,0.0625,2,4,
        2024-Q2,2024,BE,1,,256,,0.00390625,,,capital is outside 1% to 30% of assets
        2024-Q2,2024,BG,5,,16,,0.3125,,,capital is outside 1% to 30% of assets
        2024-Q2,2024,CY,-2,,,,,,,capital is outside 1% to 30% of assets
        2024-Q2,2024,CZ,,4,96,,,,,risk-weighted assets are outside 5% to 200% of assets
        2024-Q2,2024,DE,,41,20,,,,,risk-weighted assets are outside 5% to 200% of assets
        2024-Q2,2024,DK,,,62,,,31,,assets are outside 0.03 to 30 times GDP
        2024-Q2,2024,EE,,,10,,,0.015625,,assets are outside 0.03 to 30 times GDP
        2024-Q2,2024,FR,,,60,,,,0.75,assets are below the claims abroad that the BIS reports
        2024-Q2,2024,HU,7,45,,,,30,,
        2024-Q2,2024,IE,6,,,,,,1,
        2024-Q2,2024,IT,,,,0.75,,,,
