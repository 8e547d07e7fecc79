models:
  - name: int_bank_claims
    description: |
      One row per quarter, lender and borrower: the published consolidated items side by side. An
      item that is missing or negative is null, and so are total claims of zero.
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
