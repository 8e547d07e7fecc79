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
      AT reaches DE through BE with three quarters of its loans, and through CY with the rest.
    model: int_centralities
    given:
      - input: ref('network_edges')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,amount_usd_mn
          n,p,AT,BE,3
          n,p,AT,CY,1
          n,p,BE,DE,2
          n,p,CY,DE,2
      - input: ref('int_graph_measures')
        format: csv
        rows: |
          network,period,node,betweenness
          n,p,AT,0
          n,p,BE,2
          n,p,CY,2
          n,p,DE,0
    expect:
      format: csv
      rows: |
        node,in_degree,out_degree,valued_in_degree,intermediation,betweenness
        AT,0,2,0,0,0
        BE,1,1,0.375,0.75,0.5
        CY,1,1,0.125,0.25,0.5
        DE,2,0,0.5,0,0
