models:
  - name: int_lender_quotas
    description: |
      One row per network, quarter and lender: its loans, and the loss that would break it.
    data_tests:
      - unique_key:
          arguments: {columns: [network, period, lender_code]}
    columns:
      - name: network
        description: "{{ doc('network') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: total_weight
        description: S, its loans in the network, in USD millions.
      - name: loans_without_probability
        description: "With weighting by probability: loans left out because the borrower has none."
      - name: quota_share
        description: The quota as a share of S. Null if it is an amount.
      - name: quota_amount
        description: >
          The quota in USD millions. Null if it is a share, or the lender has no capital figure.
