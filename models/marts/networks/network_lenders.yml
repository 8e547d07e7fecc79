models:
  - name: network_lenders
    description: |
      One row per network, quarter and lender: its quota, and whether it counts in the key borrower
      index.
    data_tests:
      - unique_key:
          name: unique_key_network_lenders
          arguments:
            columns: [network, period, country_code]
            as_many_as: >-
              select distinct network, period, lender_code from {{ ref('network_edges') }}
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
      - name: filled_share
        data_type: double
        description: "{{ doc('network_lending_filled_share') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_lender_that_does_not_count_says_why
    description: >
      AT's quota is a quarter of its 12. BE's is more than it lends. CY has no capital, and none of
      DE's borrowers has a probability.
    model: network_lenders
    given:
      - input: ref('int_lender_quotas')
        format: csv
        rows: |
          network,period,lender_code,total_weight,loans_without_probability,quota_share,quota_amount,filled_share
          n,p,AT,12,1,0.25,,0.1
          n,p,BE,5,2,,7,0.2
          n,p,CY,9,4,,,0.3
          n,p,DE,,6,0.25,,0.4
      - input: ref('int_lender_indexes')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,method,error_estimate
          n,p,AT,BE,approximate,0.01
          n,p,AT,CY,approximate,0.01
          n,q,BE,CY,exact,0
          m,p,CY,BE,exact,0
    expect:
      format: csv
      rows: |
        network,period,country_code,loans_usd_mn,quota_usd_mn,outcome,loans_without_probability,method,error_estimate,filled_share
        n,p,AT,12,3,counted,1,approximate,0.01,0.1
        n,p,BE,5,7,unbreakable,2,,,0.2
        n,p,CY,9,,no capital,4,,,0.3
        n,p,DE,,,no probabilities,6,,,0.4
