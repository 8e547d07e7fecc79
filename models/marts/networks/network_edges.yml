models:
  - name: network_edges
    description: |
      One row per network, quarter, lender and borrower: guarantor-basis claims above zero between
      members.
    data_tests:
      - unique_key:
          arguments: {columns: [network, period, lender_code, borrower_code]}
    columns:
      - name: network
        data_type: varchar
        description: "{{ doc('network') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: lender_code
        data_type: varchar
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: amount_usd_mn
        data_type: double
        description: The claims, in USD millions.
      - name: weight
        data_type: double
        description: >
          The loan as the key borrower index takes it: the claims, or with weighting their product
          with the borrower's probability.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
