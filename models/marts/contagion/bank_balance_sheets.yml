models:
  - name: bank_balance_sheets
    description: |
      One row per quarter and banking system: its equity and total assets as the BIS publishes them,
      and whether the equity is credible.

          credible:  0.01 ≤ equity / assets ≤ 0.30

      Equity that is not credible is used nowhere. It is set against the BIS's total assets of the
      latest quarter up to its own or, without any, against the user's for the year.
    data_tests:
      - unique_key:
          name: unique_key_bank_balance_sheets
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, lender_code from {{ ref('stg_bis__consolidated_claims') }}
              where (item in ('equity', 'total_assets')
              and outcome = 'kept') or (item = 'equity' and outcome = 'zero or negative')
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
      - name: equity_usd_mn
        data_type: double
        description: Total equity, in USD millions.
      - name: total_assets_usd_mn
        data_type: double
        description: Total assets, in USD millions.
      - name: equity_to_assets
        data_type: double
        description: Equity as a share of assets. Null if either is unknown.
      - name: is_equity_credible
        data_type: boolean
        description: >
          Null if there is no equity, or no assets to set it against. Such equity is used.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: equity_is_set_against_assets
    description: >
      AT's equity is set against the assets of its quarter, then against the latest before, and
      never against later ones or the user's. BE and CY are at the ends of the range, and CZ and DE
      beyond them. DK has only the user's assets, EE has none, and FI's equity is negative.
    model: bank_balance_sheets
    given:
      - input: ref('stg_bis__consolidated_claims')
        format: csv
        rows: |
          period,year,lender_code,item,amount_usd_mn,outcome
          2023-Q4,2023,AT,equity,3,kept
          2024-Q1,2024,AT,equity,8,kept
          2024-Q1,2024,AT,equity,9,superseded
          2024-Q1,2024,AT,total_assets,128,kept
          2024-Q2,2024,AT,total_assets,64,kept
          2024-Q3,2024,AT,equity,16,kept
          2024-Q3,2024,AT,total_assets,0,zero or negative
          2024-Q3,2024,BE,equity,2,kept
          2024-Q3,2024,BE,total_assets,200,kept
          2024-Q3,2024,CY,equity,30,kept
          2024-Q3,2024,CY,total_assets,100,kept
          2024-Q3,2024,CZ,equity,4,kept
          2024-Q3,2024,CZ,total_assets,512,kept
          2024-Q3,2024,DE,equity,5,kept
          2024-Q3,2024,DE,total_assets,16,kept
          2024-Q3,2024,DK,equity,6,kept
          2024-Q3,2024,EE,equity,7,kept
          2024-Q3,2024,FI,equity,-1,zero or negative
          2024-Q3,2024,FR,claims,11,kept
      - input: ref('int_user_inputs')
        format: csv
        rows: |
          year,country_code,item,value
          2024,AT,total_assets_usd_mn,1000
          2024,DK,total_assets_usd_mn,48
          2023,DK,total_assets_usd_mn,12
          2024,EE,rwa_usd_mn,56
    expect:
      format: csv
      rows: |
        period,year,country_code,equity_usd_mn,total_assets_usd_mn,equity_to_assets,is_equity_credible
        2023-Q4,2023,AT,3,,,
        2024-Q1,2024,AT,8,128,0.0625,true
        2024-Q2,2024,AT,,64,,
        2024-Q3,2024,AT,16,,0.25,true
        2024-Q3,2024,BE,2,200,0.01,true
        2024-Q3,2024,CY,30,100,0.3,true
        2024-Q3,2024,CZ,4,512,0.0078125,false
        2024-Q3,2024,DE,5,16,0.3125,false
        2024-Q3,2024,DK,6,,0.125,true
        2024-Q3,2024,EE,7,,,
        2024-Q3,2024,FI,-1,,,false
