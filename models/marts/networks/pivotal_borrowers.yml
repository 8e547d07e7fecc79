models:
  - name: pivotal_borrowers
    description: |
      One row per network, quarter, lender and borrower that is pivotal for it in some coalition.

          χ_i = Σ over winning coalitions w in which i is pivotal of
                (p_ii + Σ_{j in w} p_ij) / |w|

      p_ii is i's share of the lender's loans, and p_ij what it borrows of them through j.
    data_tests:
      - unique_key:
          name: unique_key_pivotal_borrowers
          arguments:
            columns: [network, period, lender_code, borrower_code]
            as_many_as: from {{ ref('int_pivot_intensities') }} where intensity > 0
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
      - name: filled_share
        data_type: double
        description: "{{ doc('network_lending_filled_share') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: each_lender_ranks_its_pivotal_borrowers
    description: >
      DE is never pivotal for AT, and is left out. CY and FR tie.
    model: pivotal_borrowers
    given:
      - input: ref('int_lender_indexes')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,intensity,lender_index,method,error_estimate
          n,p,AT,BE,0.5,0.25,exact,0.07
          n,p,AT,FR,4,0.75,exact,0.01
          n,p,AT,CY,6,0.75,exact,0.02
          n,p,AT,DE,0,0,exact,0.03
          n,p,BE,CY,5,0.9,approximate,0.04
          n,q,AT,CY,7,0.8,exact,0.05
          m,p,AT,CY,8,0.85,exact,0.06
      - input: ref('int_lender_quotas')
        format: csv
        rows: |
          network,period,lender_code,filled_share
          n,p,AT,0.1
          n,p,BE,0.2
          n,q,AT,0.3
          m,p,AT,0.4
    expect:
      format: csv
      rows: |
        network,period,lender_code,borrower_code,lender_index,rank,intensity,method,error_estimate,filled_share
        n,p,AT,CY,0.75,1,6,exact,0.02,0.1
        n,p,AT,FR,0.75,1,4,exact,0.01,0.1
        n,p,AT,BE,0.25,3,0.5,exact,0.07,0.1
        n,p,BE,CY,0.9,1,5,approximate,0.04,0.2
        n,q,AT,CY,0.8,1,7,exact,0.05,0.3
        m,p,AT,CY,0.85,1,8,exact,0.06,0.4
