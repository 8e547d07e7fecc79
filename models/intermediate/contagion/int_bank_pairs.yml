models:
  - name: int_bank_pairs
    description: |
      One row per quarter, lender and borrower in the published data, the user's table or the
      missing pairs. The user's off-balance-sheet items come before the published ones.
    data_tests:
      - unique_key:
          name: unique_key_int_bank_pairs
          arguments:
            columns: [period, lender_code, borrower_code]
            as_many_as: >-
              select period, lender_code, borrower_code from {{ ref('int_bank_claims_filled') }}
              union select period, lender_code, borrower_code from
              {{ ref('int_user_bank_positions') }}
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: has_own_claims
        description: The user's table gives cross-border or local claims for the pair.
      - name: cross_border_claims_usd_mn
        description: The user's figure for cross-border claims, in USD millions.
      - name: local_claims_usd_mn
        description: The user's figure for affiliates' local claims, in USD millions.
      - name: subsidiary_deposits_usd_mn
        description: The user's figure for subsidiaries' deposits, in USD millions.
      - name: own_deposits_to_loans
        description: The affiliates' own deposits-to-loans ratio, from the user's table.
      - name: claims_usd_mn
        description: Guarantor-basis claims, in USD millions.
      - name: international_claims_usd_mn
        description: Cross-border claims plus local claims in foreign currency, in USD millions.
      - name: local_currency_claims_usd_mn
        description: LC, affiliates' local claims in local currency, in USD millions.
      - name: derivatives_usd_mn
        description: Derivatives, in USD millions.
      - name: guarantees_usd_mn
        description: Guarantees extended, in USD millions.
      - name: commitments_usd_mn
        description: Credit commitments, in USD millions.
      - name: claims_on_banks_usd_mn
        description: Guarantor-basis claims on banks, in USD millions.
      - name: stand_in_usd_mn
        description: The stand-in for guarantor-basis claims that are missing, in USD millions.
      - name: is_reported
        description: The published data or the user's table has some item for the pair.

unit_tests:
  - name: own_and_published_items_meet
    description: >
      On US the user's off-balance-sheet items replace the published ones, and on DE the published
      ones stand. FR and IT are only in the user's table. GB has a stand-in beside its guarantees,
      and JP has nothing else.
    model: int_bank_pairs
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,claims_on_banks_usd_mn,international_claims_usd_mn,local_currency_claims_usd_mn,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn
          2024-Q3,2024,AT,US,90,25,55,35,1,2,3
          2024-Q3,2024,AT,DE,91,26,56,36,4,5,6
          2024-Q3,2024,AT,GB,,,,,,12,
      - input: ref('int_user_bank_positions')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,cross_border_claims_usd_mn,local_claims_usd_mn,subsidiary_deposits_usd_mn,deposits_to_loans,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn
          2024-Q3,2024,AT,US,10,20,15,0.5,7,8,9
          2024-Q3,2024,AT,FR,,21,,,,,
          2024-Q3,2024,AT,IT,11,,,,,,
      - input: ref('int_bank_claims_filled')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,is_filled
          2024-Q3,2024,AT,US,90,false
          2024-Q3,2024,AT,GB,70,true
          2024-Q3,2024,AT,JP,71,true
    expect:
      format: csv
      rows: |
        period,year,lender_code,borrower_code,has_own_claims,cross_border_claims_usd_mn,local_claims_usd_mn,subsidiary_deposits_usd_mn,own_deposits_to_loans,claims_usd_mn,international_claims_usd_mn,local_currency_claims_usd_mn,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn,claims_on_banks_usd_mn,stand_in_usd_mn,is_reported
        2024-Q3,2024,AT,US,true,10,20,15,0.5,90,55,35,7,8,9,25,,true
        2024-Q3,2024,AT,DE,false,,,,,91,56,36,4,5,6,26,,true
        2024-Q3,2024,AT,FR,true,,21,,,,,,,,,,,true
        2024-Q3,2024,AT,IT,true,11,,,,,,,,,,,,true
        2024-Q3,2024,AT,GB,false,,,,,,,,,12,,,70,true
        2024-Q3,2024,AT,JP,false,,,,,,,,,,,,71,false
