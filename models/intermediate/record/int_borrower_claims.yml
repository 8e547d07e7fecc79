models:
  - name: int_borrower_claims
    description: |
      One row per quarter and borrower: all published claims on it, their size class and their spread.
    data_tests:
      - unique_key:
          name: unique_key_int_borrower_claims
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, borrower_code from {{ ref('int_bank_claims') }}
              where claims_usd_mn > 0
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: claims_usd_mn
        description: "{{ doc('record_claims') }}"
      - name: size_class
        description: "{{ doc('record_size_class') }}"
      - name: lender_hhi
        description: The sum of the lenders' squared shares of the claims.

unit_tests:
  - name: claims_are_summed_and_classed
    description: >
      A class starts at its lower limit. A pair with other items but no claims gives no row.
    model: int_borrower_claims
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn
          2024-Q3,AT,IT,75000
          2024-Q3,DE,IT,25000
          2024-Q2,AT,IT,99999
          2024-Q3,AT,HU,10000
          2024-Q2,AT,HU,9999
          2024-Q3,AT,MT,1000
          2024-Q2,AT,MT,999.5
          2024-Q3,AT,CY,
    expect:
      format: csv
      rows: |
        period,country_code,claims_usd_mn,size_class,lender_hhi
        2024-Q3,IT,100000,100 bn and more,0.625
        2024-Q2,IT,99999,10 to 100 bn,1
        2024-Q3,HU,10000,10 to 100 bn,1
        2024-Q2,HU,9999,1 to 10 bn,1
        2024-Q3,MT,1000,1 to 10 bn,1
        2024-Q2,MT,999.5,,1
