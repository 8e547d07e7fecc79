models:
  - name: int_bank_claims
    description: |
      One row per quarter, lender and borrower: the published consolidated items side by side. An
      item that is missing or negative is null, and so are total claims of zero.
    data_tests:
      - unique_key:
          name: unique_key_int_bank_claims
          arguments:
            columns: [period, lender_code, borrower_code]
            as_many_as: >-
              select distinct period, lender_code, borrower_code from
              {{ ref('stg_bis__consolidated_claims') }}
              where outcome = 'kept' and amount_usd_mn > 0 and item not in ('equity',
              'total_assets')
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: claims_usd_mn
        description: Guarantor-basis claims, in USD millions.
      - name: claims_on_banks_usd_mn
        description: Guarantor-basis claims on banks, in USD millions.
      - name: claims_on_officials_usd_mn
        description: Guarantor-basis claims on the official sector, in USD millions.
      - name: claims_on_private_usd_mn
        description: Guarantor-basis claims on the non-bank private sector, in USD millions.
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

unit_tests:
  - name: published_items_stand_side_by_side
    description: >
      Each item of AT on US has its column. On DE, a zero is known for a part but not for total
      claims, and a negative or superseded amount is unknown. A pair of zeros alone and a balance
      sheet give no row.
    model: int_bank_claims
    given:
      - input: ref('stg_bis__consolidated_claims')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,item,amount_usd_mn,outcome
          2024-Q3,2024,AT,US,claims,90,kept
          2024-Q3,2024,AT,US,claims_on_banks,20,kept
          2024-Q3,2024,AT,US,claims_on_officials,30,kept
          2024-Q3,2024,AT,US,claims_on_private,40,kept
          2024-Q3,2024,AT,US,international_claims,55,kept
          2024-Q3,2024,AT,US,local_currency_claims,35,kept
          2024-Q3,2024,AT,US,derivatives,1,kept
          2024-Q3,2024,AT,US,guarantees,2,kept
          2024-Q3,2024,AT,US,commitments,3,kept
          2024-Q3,2024,AT,DE,guarantees,0.5,kept
          2024-Q3,2024,AT,DE,claims,0,zero or negative
          2024-Q3,2024,AT,DE,claims_on_banks,0,zero or negative
          2024-Q3,2024,AT,DE,derivatives,-4,zero or negative
          2024-Q3,2024,AT,DE,commitments,0,superseded
          2024-Q3,2024,AT,DE,guarantees,7,superseded
          2024-Q3,2024,AT,FR,derivatives,0,zero or negative
          2024-Q3,2024,AT,5J,equity,8,kept
          2024-Q3,2024,AT,5J,total_assets,99,kept
    expect:
      format: csv
      rows: |
        period,year,lender_code,borrower_code,claims_usd_mn,claims_on_banks_usd_mn,claims_on_officials_usd_mn,claims_on_private_usd_mn,international_claims_usd_mn,local_currency_claims_usd_mn,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn
        2024-Q3,2024,AT,US,90,20,30,40,55,35,1,2,3
        2024-Q3,2024,AT,DE,,0,,,,,,0.5,
