models:
  - name: network_centrality
    description: |
      One row per network, quarter and country. All but the plain degrees are scaled to sum to 1,
      and are null where they are zero for everyone. With P the lenders' portfolio shares:

          intermediation_k = Σ over pairs i ≠ j of P_ik·P_kj / (P²)_ij
          prestige:  v = Pᵀv

      For prestige, a country that lends nothing is taken to lend as the whole network does: to
      each member in proportion to its borrowing. Most countries report no lending, and an even
      spread would give the smallest borrower a large floor.

      No measure is weighted by probability. Closeness and betweenness ignore amounts;
      closeness is scaled down by the share of countries that cannot reach the borrower.
    data_tests:
      - unique_key:
          name: unique_key_network_centrality
          arguments:
            columns: [network, period, country_code]
            as_many_as: >-
              select distinct network, period, unnest([lender_code, borrower_code]) from
              {{ ref('network_edges') }}
      - fractions:
          arguments:
            required: [valued_in_degree, valued_out_degree, closeness, prestige]
            optional: [betweenness, intermediation]
      - sums_to_one:
          arguments:
            columns:
              [valued_in_degree, valued_out_degree, closeness, betweenness, intermediation, prestige]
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
      - name: in_degree
        data_type: bigint
        description: How many lenders it borrows from.
      - name: out_degree
        data_type: bigint
        description: How many borrowers it lends to.
      - name: valued_in_degree
        data_type: double
        description: Its borrowing, as a share of all loans.
      - name: valued_out_degree
        data_type: double
        description: Its lending, as a share of all loans.
      - name: closeness
        data_type: double
        description: How few steps lead to it from the others.
      - name: betweenness
        data_type: double
        description: How many shortest paths between others pass through it.
      - name: intermediation
        data_type: double
        description: How much of the money going between others in two steps passes through it.
      - name: prestige
        data_type: double
        description: "Bonacich prestige: high for those who borrow from the prestigious."
      - name: filled_share
        data_type: double
        description: "{{ doc('network_borrowing_filled_share') }}"
      - name: network_filled_share
        data_type: double
        description: "{{ doc('network_filled_share') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: each_measure_keeps_its_name
    description: >
      3 of BE's 12, and of the network's 16, are filled.
    model: network_centrality
    given:
      - input: ref('int_centralities')
        format: csv
        rows: |
          network,period,node,in_degree,out_degree,valued_in_degree,valued_out_degree,closeness,betweenness,intermediation,prestige
          n,p,BE,2,7,0.1,0.2,0.3,0.4,0.5,0.6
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
        network,period,country_code,in_degree,out_degree,valued_in_degree,valued_out_degree,closeness,betweenness,intermediation,prestige,filled_share,network_filled_share
        n,p,BE,2,7,0.1,0.2,0.3,0.4,0.5,0.6,0.25,0.1875
