models:
  - name: int_lender_quotas
    description: |
      One row per network, quarter and lender: its loans, and the loss that would break it. A
      quota of Tier 1 capital takes the capital as it stood in that quarter. With weighting by
      probability, that quota is set against the weighted loans.
    data_tests:
      - unique_key:
          arguments: {columns: [network, period, lender_code]}
    columns:
      - name: network
        description: "{{ doc('network') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: total_weight
        description: S, its loans in the network, in USD millions.
      - name: loans_without_probability
        description: "With weighting by probability: loans left out because the borrower has none."
      - name: quota_share
        description: The quota as a share of S. Null if it is an amount.
      - name: quota_amount
        description: >
          The quota in USD millions. Null if it is a share, or the lender has no capital figure.
      - name: filled_share
        description: "{{ doc('network_lending_filled_share') }}"

unit_tests:
  - name: a_quota_of_capital_takes_its_own_quarter
    description: >
      In p, AT's quota is half of that quarter's 40, and BE has capital only later. In q the quota is
      a share of loans.
    model: int_lender_quotas
    overrides:
      vars: {key_borrower_quota_basis: tier1}
    given:
      - input: ref('network_edges')
        format: csv
        rows: |
          network,period,lender_code,borrower_code,amount_usd_mn,weight,is_filled
          n,p,AT,BE,4,2,true
          n,p,AT,CY,5,7,false
          n,p,AT,DE,7,,false
          n,p,BE,CY,6,3,false
          n,q,AT,BE,11,13,true
          m,p,AT,BE,17,19,false
      - input: ref('int_network_settings')
        format: csv
        rows: |
          period,year,quota_share,quota_basis
          p,2020,0.5,tier1
          q,2020,0.125,loans
      # As SQL, since by default that table is no parent, and may not be built yet.
      - input: ref('int_bank_capital')
        format: sql
        rows: |
          select * from (values ('p', 'AT', 40::double), ('q', 'AT', 60), ('q', 'BE', 80))
              as capital (period, country_code, tier1_usd_mn)
    expect:
      format: csv
      rows: |
        network,period,lender_code,total_weight,loans_without_probability,quota_share,quota_amount,filled_share
        n,p,AT,9,1,,20,0.25
        n,p,BE,3,0,,,0
        n,q,AT,13,0,0.125,,1
        m,p,AT,19,0,,20,0
