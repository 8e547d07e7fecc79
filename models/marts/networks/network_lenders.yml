models:
  - name: network_lenders
    description: |
      One row per network, quarter and lender: its quota, and whether it counts in the key borrower
      index.
    data_tests:
      - unique_key:
          arguments: {columns: [network, period, country_code]}
    columns:
      - name: network
        data_type: varchar
        description: "{{ doc('network') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: loans_usd_mn
        data_type: double
        description: Its loans in the network, after any weighting, in USD millions.
      - name: quota_usd_mn
        data_type: double
        description: The loss that breaks it, in USD millions.
      - name: outcome
        data_type: varchar
        description: "`counted`, or why not: `unbreakable`, `no capital` or `no probabilities`."
      - name: loans_without_probability
        data_type: bigint
        description: "With weighting by probability: loans left out because the borrower has none."
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: error_estimate
        data_type: double
        description: "{{ doc('error_estimate') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
