models:
  - name: int_user_bank_positions
    description: |
      One row per quarter, lender and borrower: the user's own items side by side.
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
