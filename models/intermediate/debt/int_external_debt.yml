models:
  - name: int_external_debt
    description: |
      One row per year and country that has a score or public debt: its whole external debt.

      {{ doc('external_debt') }}
    data_tests:
      - unique_key:
          name: unique_key_int_external_debt
          arguments:
            columns: [year, country_code]
            as_many_as: >
              select year, country_code from {{ ref('creditor_shares') }}
              union select year, country_code from {{ ref('int_public_debt') }}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: external_debt_usd_mn
        description: The total, in USD millions. Null if no source has one.
      - name: source
        description: "{{ doc('source') }}"
      - name: source_year
        description: The year of the figure. Null for a figure that the user gave for any year.

unit_tests:
  - name: the_latest_total_serves_and_then_the_best_source
    description: >
      AT to DE each lack one more source. DE's later figure beats the user's older one. EL's serves
      for two years. FI's figure for any year gives way only to the user's for that year.
    model: int_external_debt
    given:
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years
          2
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,country_code
          2024,AT
          2024,AT
          2024,BE
          2024,CY
          2020,EL
          2023,EL
          2024,EL
          2023,FI
          2024,FI
          2018,EL
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code
          2024,DE
          2024,AT
      - input: ref('stg_user__country_inputs')
        format: csv
        rows: |
          year,country_code,item,value,outcome
          2024,AT,external_debt_usd_mn,1,kept
          2024,BE,gdp_usd_mn,2,kept
          2020,EL,external_debt_usd_mn,3,kept
          2023,DE,external_debt_usd_mn,16,kept
          ,FI,external_debt_usd_mn,4,kept
          2023,FI,external_debt_usd_mn,5,kept
      - input: ref('stg_world_bank__quarterly_debt')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,outcome
          2024,AT,6,kept
          2024,BE,7,kept
          2024,CY,8,superseded
          2024,FI,9,kept
      - input: ref('stg_world_bank__external_debt')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,outcome
          2024,BE,10,kept
          2024,CY,11,kept
      - input: ref('stg_ewn__debt_liabilities')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,outcome
          2024,CY,12,kept
          2024,DE,13,kept
          2021,EL,14,kept
          2024,IT,15,kept
    expect:
      format: csv
      rows: |
        year,country_code,external_debt_usd_mn,source,source_year
        2024,AT,1,country_inputs,2024
        2024,BE,7,world_bank_qeds,2024
        2024,CY,11,world_bank_external_debt,2024
        2024,DE,13,ewn,2024
        2018,EL,,,
        2020,EL,3,country_inputs,2020
        2023,EL,14,ewn,2021
        2024,EL,,,
        2023,FI,5,country_inputs,2023
        2024,FI,4,country_inputs,
