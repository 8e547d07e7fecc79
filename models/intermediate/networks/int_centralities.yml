models:
  - name: int_centralities
    description: |
      One row per network, quarter and member: every centrality measure, scaled.
    columns:
      - name: network
        description: "{{ doc('network') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: node
        description: A member of the network.
      - name: in_degree
        description: How many lenders it borrows from.
      - name: out_degree
        description: How many borrowers it lends to.
      - name: valued_in_degree
        description: Its borrowing, as a share of all loans.
      - name: valued_out_degree
        description: Its lending, as a share of all loans.
      - name: closeness
        description: How few steps lead to it from the others.
      - name: betweenness
        description: How many shortest paths between others pass through it.
      - name: intermediation
        description: How much of the money going between others in two steps passes through it.
      - name: prestige
        description: "Bonacich prestige: high for those who borrow from the prestigious."

unit_tests:
  - name: intermediation_follows_the_money
    description: >
      In n and p, eight pairs are two loans apart; a way back to the lender is no pair. AT reaches DE
      through BE (0.75·0.25) and CY (0.25·0.75), so each gets half. FR reaches DE with a quarter
      through BE. Of the other six pairs, AT carries one, BE one and CY four.
      In m and q, BE passes on 3/4 of its loans to DE and CY 1/4, and they share that pair likewise.
    model: int_centralities
    given:
      - input: ref('network_edges')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,amount_usd_mn
          n,p,AT,BE,6
          n,p,AT,CY,2
          n,p,BE,DE,1
          n,p,BE,AT,3
          n,p,CY,DE,15
          n,p,CY,EE,3
          n,p,CY,ES,2
          n,p,FR,BE,16
          n,p,FR,CY,16
          n,q,AT,BE,7
          n,q,BE,DE,9
          m,p,AT,BE,11
          m,p,BE,DE,13
          m,q,AT,BE,4
          m,q,AT,CY,4
          m,q,BE,DE,3
          m,q,BE,EE,1
          m,q,CY,DE,1
          m,q,CY,ES,1
          m,q,CY,FR,2
      - input: ref('int_graph_measures')
        format: csv
        rows: |
          network,period,node,closeness,betweenness,prestige
          n,p,AT,1,5,18
          n,p,BE,2,3,10
          n,p,CY,4,8,3
          n,p,DE,9,0,1
          n,p,EE,0,0,0
          n,p,ES,0,0,0
          n,p,FR,0,0,0
          n,q,BE,6,7,11
          m,p,BE,12,13,14
          m,q,BE,1,1,1
          m,q,CY,3,3,3
    expect:
      format: csv
      rows: |
        network,period,node,in_degree,out_degree,valued_in_degree,valued_out_degree,closeness,betweenness,intermediation,prestige
        n,p,AT,1,2,0.046875,0.125,0.0625,0.3125,0.125,0.5625
        n,p,BE,2,2,0.34375,0.0625,0.125,0.1875,0.21875,0.3125
        n,p,CY,2,3,0.28125,0.3125,0.25,0.5,0.65625,0.09375
        n,p,DE,2,0,0.25,0,0.5625,0,0,0.03125
        n,p,EE,1,0,0.046875,0,0,0,0,0
        n,p,ES,1,0,0.03125,0,0,0,0,0
        n,p,FR,0,2,0,0.5,0,0,0,0
        n,q,BE,1,1,1,1,1,1,1,1
        m,p,BE,1,1,1,1,1,1,1,1
        m,q,BE,1,2,0.5,0.5,0.25,0.25,0.4375,0.25
        m,q,CY,1,3,0.5,0.5,0.75,0.75,0.5625,0.75
