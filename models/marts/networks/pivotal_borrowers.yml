models:
  - name: pivotal_borrowers
    description: |
      One row per network, quarter, lender and borrower that is pivotal for it in some coalition.

          χ_i = Σ over winning coalitions w in which i is pivotal of
                (p_ii + Σ_{j in w} p_ij) / |w|

      p_ii is i's share of the lender's loans, and p_ij what it borrows of them through j.
    data_tests:
      - unique_key:
          arguments: {columns: [network, period, lender_code, borrower_code]}
      - fractions:
          arguments: {required: [lender_index]}
      - sums_to_one:
          arguments:
            columns: [lender_index]
            within: [network, period, lender_code]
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
      - name: lender_index
        data_type: double
        description: "The borrower's key borrower index for this lender alone: χ / Σχ."
      - name: rank
        data_type: bigint
        description: 1 for the lender's most pivotal borrower.
      - name: intensity
        data_type: double
        description: χ, the borrower's summed intensity over the coalitions in which it is pivotal.
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: error_estimate
        data_type: double
        description: "{{ doc('error_estimate') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
