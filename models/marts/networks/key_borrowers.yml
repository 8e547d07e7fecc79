models:
  - name: key_borrowers
    description: |
      One row per network, quarter and country: how often its default would tip a lender over
      (Aleskerov and others). With χ from `pivotal_borrowers` and S_L each lender's loans:

          index_i = Σ over lenders L of (χ_i / Σχ) · S_L / ΣS

      Coalitions of every size count. A lender that none can break drops out of the weights;
      `network_lenders` names them.
    data_tests:
      - unique_key:
          arguments: {columns: [network, period, country_code]}
      - fractions:
          arguments: {required: [key_borrower_index, error_estimate]}
      - sums_to_one:
          arguments:
            columns: [key_borrower_index]
            within: [network, period]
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
      - name: key_borrower_index
        data_type: double
        description: The index. It sums to 1 over a network.
      - name: rank
        data_type: bigint
        description: 1 for the highest index.
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: error_estimate
        data_type: double
        description: "{{ doc('error_estimate') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
