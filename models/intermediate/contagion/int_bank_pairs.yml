models:
  - name: int_bank_pairs
    description: |
      One row per quarter, lender and borrower in either the published data or the user's table. The
      user's off-balance-sheet items come before the published ones.
    data_tests:
      - unique_key:
          arguments: {columns: [period, lender_code, borrower_code]}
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
