models:
  - name: int_lender_indexes
    description: |
      One row per network, quarter, breakable lender and player: χ / Σχ.
    data_tests:
      - fractions:
          arguments: {required: [lender_index]}
      - sums_to_one:
          arguments:
            columns: [lender_index]
            within: [network, period, lender_code]
    columns:
      - name: network
        description: "{{ doc('network') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: intensity
        description: χ, the borrower's summed intensity over the coalitions in which it is pivotal.
      - name: lender_index
        description: "The borrower's key borrower index for this lender alone: χ / Σχ."
      - name: method
        description: "{{ doc('method') }}"
      - name: error_estimate
        description: "{{ doc('error_estimate') }}"

unit_tests:
  - name: intensities_are_shared_out_within_a_lender
    description: >
      AT's 3 and 1 become 0.75 and 0.25. No coalition breaks BE.
    model: int_lender_indexes
    given:
      - input: ref('int_pivot_intensities')
        format: csv
        rows: |
          lender_code,borrower_code,intensity
          AT,CY,3
          AT,DE,1
          BE,CY,0
    expect:
      format: csv
      rows: |
        lender_code,borrower_code,lender_index
        AT,CY,0.75
        AT,DE,0.25
