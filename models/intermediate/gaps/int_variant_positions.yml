models:
  - name: int_variant_positions
    description: |
      One row per year, variant, channel, country and creditor: the positions that each variant of
      `score_sensitivity` is scored on.
    data_tests:
      - unique_key:
          arguments: {columns: [year, variant, channel, country_code, creditor_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: variant
        description: "{{ doc('variant') }}"
      - name: channel
        description: "{{ doc('channel') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: position_usd_mn
        description: What the creditor holds under the variant, in USD millions.
      - name: filled_usd_mn
        description: The same amount if it is a stand-in, and otherwise 0.
      - name: claims_period
        description: "{{ doc('claims_period') }}"
      - name: overlap_usd_mn
        description: What `without_overlap` takes off the weight of the row's whole channel, or null.

unit_tests:
  - name: each_variant_changes_one_thing
    description: >
      LV's missing banks held 40 but only 10 is unnamed, so they shrink to a quarter. Its missing
      holder fits in the unnamed 50. Nothing is unnamed for EE, and LT's unnamed amount is unknown.
      2023 has no consolidated claims, and the latest of 2024 are of the third quarter.
    model: int_variant_positions
    given:
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,banking,LV,DE,1
          2024,portfolio,LV,LU,3
          2023,portfolio,LV,US,4
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,year,country_code,creditor_code,nearest_usd_mn
          banking,2024,LV,SE,32
          banking,2024,LV,IT,8
          portfolio,2024,LV,FR,6
          banking,2024,EE,SE,7
          banking,2024,LT,SE,0.75
          banking,2023,LV,SE,16
          consolidated,2024,LV,FI,11
      - input: ref('coverage_audit')
        format: csv
        rows: |
          year,channel,country_code,unattributed_usd_mn
          2024,banking,LV,10
          2024,portfolio,LV,50
          2024,banking,EE,0
          2023,banking,LV,12
      - input: ref('int_channel_overlap')
        format: csv
        rows: |
          year,country_code,overlap_usd_mn
          2024,LV,0.5
          2023,EE,0.25
      - input: ref('financial_centres')
        format: csv
        rows: |
          country_code
          LU
          LV
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn
          2024-Q2,2024,AT,LV,13
          2024-Q3,2024,SE,LV,14
          2024-Q4,2024,SE,LV,
          2022-Q1,2022,FI,LV,15
    expect:
      format: csv
      rows: |
        year,variant,channel,country_code,creditor_code,position_usd_mn,filled_usd_mn,claims_period,overlap_usd_mn
        2024,filled,banking,LV,DE,1,0,,
        2024,filled,portfolio,LV,LU,3,0,,
        2023,filled,portfolio,LV,US,4,0,,
        2024,filled,banking,LV,SE,8,8,,
        2024,filled,banking,LV,IT,2,2,,
        2024,filled,portfolio,LV,FR,6,6,,
        2024,filled,banking,LT,SE,0.75,0.75,,
        2023,filled,banking,LV,SE,12,12,,
        2024,bank_nationality,banking,LV,SE,14,0,2024-Q3,
        2024,bank_nationality,portfolio,LV,LU,3,0,2024-Q3,
        2022,bank_nationality,banking,LV,FI,15,0,2022-Q1,
        2024,without_financial_centres,banking,LV,DE,1,0,,
        2023,without_financial_centres,portfolio,LV,US,4,0,,
        2024,equal_weights,banking,LV,DE,1,0,,
        2024,equal_weights,portfolio,LV,LU,3,0,,
        2023,equal_weights,portfolio,LV,US,4,0,,
        2024,without_overlap,banking,LV,DE,1,0,,0.5
        2024,without_overlap,portfolio,LV,LU,3,0,,
