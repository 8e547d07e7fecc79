models:
  - name: int_bank_capital
    description: |
      One row per quarter with claims and lender: the capital and assets that serve in that quarter,
      or null where none do.
    data_tests:
      - unique_key:
          name: unique_key_int_bank_capital
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, lender_code from {{ ref('int_downstream_pairs') }}
              where basis is not null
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
        description: R, its risk-weighted assets, in USD millions. Only the user gives them.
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

unit_tests:
  - name: each_lender_has_its_quarters_capital
    description: >
      AT lends twice in 2024-Q3 and gets that quarter's figures once. BE has none. CY has no claims
      on any basis.
    model: int_bank_capital
    given:
      - input: ref('int_downstream_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,basis
          2024-Q3,2024,AT,US,total_only
          2024-Q3,2024,AT,DE,user_table
          2024-Q3,2024,BE,AT,total_only
          2024-Q3,2024,CY,US,
      - input: ref('int_capital_inputs')
        format: csv
        rows: |
          period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,capital_source,capital_period,assets_source,assets_period
          2024-Q3,2024,AT,5,40,90,bis_equity,2024-Q2,country_inputs,2024
          2024-Q4,2024,AT,6,41,91,bis_equity,2024-Q4,country_inputs,2024
          2024-Q3,2024,US,7,42,92,country_inputs,,country_inputs,
    expect:
      format: csv
      rows: |
        period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,capital_source,capital_period,assets_source,assets_period
        2024-Q3,2024,AT,5,40,90,bis_equity,2024-Q2,country_inputs,2024
        2024-Q3,2024,BE,,,,,,,
