models:
  - name: int_pair_values
    description: |
      One row per dataset, period, creditor and debtor: every value published between two countries.
      Zeros and negative values are among them, since they tell a known pair from a missing one.
    data_tests:
      - unique_key:
          name: unique_key_int_pair_values
          arguments:
            columns: [dataset, period, creditor_code, country_code]
            as_many_as: >-
              from (select outcome from {{ ref('int_positions') }}
              union all select outcome from {{ ref('stg_bis__consolidated_claims') }} where item =
              'claims') where outcome in ('kept', 'zero or negative')
    columns:
      - name: dataset
        description: "{{ doc('gap_dataset') }}"
      - name: period
        description: "{{ doc('gap_period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: ends_at
        description: "The period's end on a scale of years: 2024-Q3 ends at 2024.75."
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: country_code
        description: The country that owes.
      - name: amount_usd_mn
        description: The published value, in USD millions.

unit_tests:
  - name: zeros_are_values_and_blanks_are_not
    description: >
      Of the consolidated items, only total claims count.
    model: int_pair_values
    given:
      - input: ref('int_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,outcome
          2023,banking,LV,SE,7,kept
          2024,portfolio,LV,DE,0,zero or negative
          2024,banking,LV,SE,,missing
          2024,banking,LV,5A,9,aggregate
      - input: ref('stg_bis__consolidated_claims')
        format: csv
        rows: |
          period,year,item,lender_code,borrower_code,amount_usd_mn,outcome
          2022-Q3,2022,claims,NL,BE,-2,zero or negative
          2022-Q3,2022,claims,NL,BE,3,superseded
          2022-Q3,2022,guarantees,NL,FR,5,kept
    expect:
      format: csv
      rows: |
        dataset,period,year,ends_at,creditor_code,country_code,amount_usd_mn
        banking,2023,2023,2024,SE,LV,7
        portfolio,2024,2024,2025,DE,LV,0
        consolidated,2022-Q3,2022,2022.75,NL,BE,-2
