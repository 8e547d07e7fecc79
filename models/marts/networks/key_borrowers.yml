models:
  - name: key_borrowers
    description: |
      One row per network, quarter and country: how often its default would tip a lender over
      (Aleskerov and others). With χ from `pivotal_borrowers` and S_L each lender's loans:

          index_i = Σ over lenders L of (χ_i / Σχ) · S_L / ΣS

      Coalitions of every size count. A lender that none can break drops out of the weights;
      `network_lenders` names them. Breaks are since the previous quarter that was built, and a
      country's partners are those that lend to it.
    data_tests:
      - unique_key:
          name: unique_key_key_borrowers
          arguments:
            columns: [network, period, country_code]
            as_many_as: >-
              select distinct network, period, unnest([lender_code, borrower_code]) from
              {{ ref('network_edges') }}
              semi join (from {{ ref('int_pivot_intensities') }} where intensity > 0) using
              (network, period)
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
      - name: filled_share
        data_type: double
        description: "{{ doc('network_borrowing_filled_share') }}"
      - name: network_filled_share
        data_type: double
        description: "{{ doc('network_filled_share') }}"
      - name: break_causes
        data_type: varchar
        description: "{{ doc('break_causes') }}"
      - name: entered_partners
        data_type: varchar
        description: "{{ doc('entered_partners') }}"
      - name: entered_share
        data_type: double
        description: "{{ doc('entered_share') }}"
      - name: left_partners
        data_type: varchar
        description: "{{ doc('left_partners') }}"
      - name: left_share
        data_type: double
        description: "{{ doc('left_share') }}"
      - name: network_break_causes
        data_type: varchar
        description: As `break_causes`, for the lenders of all the network's loans.
      - name: network_entered_partners
        data_type: varchar
        description: As `entered_partners`, for the lenders of all the network's loans.
      - name: network_entered_share
        data_type: double
        description: As `entered_share`, for the lenders of all the network's loans.
      - name: network_left_partners
        data_type: varchar
        description: As `left_partners`, for the lenders of all the network's loans.
      - name: network_left_share
        data_type: double
        description: As `left_share`, for the lenders of all the network's loans.
      - name: is_comparable
        data_type: boolean
        description: Neither list of causes has one. Null in the network's first quarter.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: the_highest_index_ranks_first
    description: >
      AT and CY tie. Ranks restart in each network and quarter.
      3 of BE's 12, and of the network's 16, are filled.
    model: key_borrowers
    given:
      - input: ref('int_key_borrower_index')
        format: csv
        rows: |
          network,period,node,key_borrower_index,method,error_estimate
          n,p,AT,0.7,exact,0.01
          n,p,BE,0.3,exact,0.02
          n,p,CY,0.7,exact,0.03
          n,q,BE,0.9,approximate,0.04
          m,p,BE,0.8,exact,0.05
      - input: ref('network_edges')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,amount_usd_mn,weight,is_filled
          n,p,AT,BE,3,30,true
          n,p,AT,CY,4,20,false
          n,p,CY,BE,9,10,false
          n,q,AT,BE,5,50,true
          m,p,AT,BE,7,70,false
    expect:
      format: csv
      rows: |
        network,period,country_code,key_borrower_index,rank,method,error_estimate,filled_share,network_filled_share
        n,p,CY,0.7,1,exact,0.03,0,0.1875
        n,p,BE,0.3,3,exact,0.02,0.25,0.1875
        n,p,AT,0.7,1,exact,0.01,,0.1875
        n,q,BE,0.9,1,approximate,0.04,1,1
        m,p,BE,0.8,1,exact,0.05,0,0

  - name: an_index_breaks_with_its_own_lenders_or_the_networks
    description: >
      In q CY stops lending to BE, but not to DK. In r ES joins the network, and lends to DK alone.
    model: key_borrowers
    given:
      - input: ref('int_key_borrower_index')
        format: csv
        rows: |
          network,period,node
          n,p,BE
          n,q,BE
          n,q,DK
          n,r,BE
      - input: ref('network_edges')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,amount_usd_mn
          n,p,AT,BE,3
          n,p,CY,BE,1
          n,p,CY,DK,2
          n,q,AT,BE,5
          n,q,CY,DK,6
          n,r,AT,BE,4
          n,r,CY,DK,9
          n,r,ES,DK,1
          n,r,ES,AT,2
    expect:
      format: csv
      rows: |
        period,country_code,is_comparable,break_causes,left_partners,left_share,network_break_causes,network_entered_partners,network_entered_share
        p,BE,,,,,,,
        q,BE,false,left,CY,0.25,,,0
        q,DK,true,,,0,,,0
        r,BE,false,,,0,entered,ES,0.1875
