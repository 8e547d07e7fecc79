models:
  - name: int_user_bank_positions
    description: |
      One row per quarter, lender and borrower: the user's own items side by side.
    data_tests:
      - unique_key:
          name: unique_key_int_user_bank_positions
          arguments:
            columns: [period, lender_code, borrower_code]
            as_many_as: >-
              select distinct period, lender_code, borrower_code from
              {{ ref('stg_user__bank_positions') }} where outcome = 'kept'
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: cross_border_claims_usd_mn
        description: The user's figure for cross-border claims, in USD millions.
      - name: local_claims_usd_mn
        description: The user's figure for affiliates' local claims, in USD millions.
      - name: subsidiary_deposits_usd_mn
        description: The user's figure for subsidiaries' deposits, in USD millions.
      - name: deposits_to_loans
        description: The affiliates' own deposits-to-loans ratio.
      - name: derivatives_usd_mn
        description: Derivatives, in USD millions.
      - name: guarantees_usd_mn
        description: Guarantees extended, in USD millions.
      - name: commitments_usd_mn
        description: Credit commitments, in USD millions.

unit_tests:
  - name: own_items_stand_side_by_side
    description: >
      Each item has its column, and a superseded figure does not count.
    model: int_user_bank_positions
    given:
      - input: ref('stg_user__bank_positions')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,item,value,outcome
          2024-Q3,2024,AT,US,cross_border_claims_usd_mn,10,kept
          2024-Q3,2024,AT,US,local_claims_usd_mn,20,kept
          2024-Q3,2024,AT,US,subsidiary_deposits_usd_mn,15,kept
          2024-Q3,2024,AT,US,deposits_to_loans,0.5,kept
          2024-Q3,2024,AT,US,derivatives_usd_mn,1,kept
          2024-Q3,2024,AT,US,guarantees_usd_mn,2,kept
          2024-Q3,2024,AT,US,commitments_usd_mn,3,kept
          2024-Q3,2024,AT,US,local_claims_usd_mn,99,superseded
    expect:
      format: csv
      rows: |
        period,year,lender_code,borrower_code,cross_border_claims_usd_mn,local_claims_usd_mn,subsidiary_deposits_usd_mn,deposits_to_loans,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn
        2024-Q3,2024,AT,US,10,20,15,0.5,1,2,3
