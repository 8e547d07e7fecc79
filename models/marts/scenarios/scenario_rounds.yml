models:
  - name: scenario_rounds
    description: |
      One row per scenario, round and lender that can react. The IMF describes the mechanism; the
      equations are findep's. From d = 0, each round computes for lender i:

          sold_i    = ρ · Σ_k d_k·B_ki / (1 − δ)
          capital_i = K_i − Σ_j λ_j·X_ij − δ·sold_i
          d_i       = max(1 − capital_i / min(κ·R_i, K_i), sold_i / A_i),
                      clipped to [0, 1]

      X is claims, B claims on banks and λ the loss rate. The last round is the first in which no d
      moves by more than 1e-13. A scenario that has not reached it in `scenario_max_rounds` is an
      error.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, round, country_code]}
      - fractions:
          arguments: {required: [deleveraging]}
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: round
        data_type: integer
        description: The round, from 1.
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: funding_withdrawn_usd_mn
        data_type: double
        description: Funding that other lenders withdraw from this country's banks, in USD millions.
      - name: assets_sold_usd_mn
        data_type: double
        description: Assets sold to replace it, in USD millions.
      - name: capital_usd_mn
        data_type: double
        description: Tier 1 capital after the shock and the fire sales, in USD millions.
      - name: deleveraging
        data_type: double
        description: d, the share of its balance sheet that the lender sheds.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: deleveraging_spreads_through_funding
    description: >
      AT must hold 8 and has 10 − 6, so it sheds half. That withdraws 8 from BE, which sells 0.5 ×
      8 / 0.5 = 8 and loses 4 of its 16: a quarter short. CY loses as much and stays above the
      minimum, but has sold 8 of its 64. DE cannot react.
    model: scenario_rounds
    overrides:
      vars: {scenario_max_rounds: 10}
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,minimum_capital_ratio,funding_not_replaced,fire_sale_discount
          s,0.125,0.5,0.5
      - input: ref('int_scenario_lenders')
        format: csv
        rows: |
          scenario,country_code,direct_loss_usd_mn,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,can_react
          s,AT,6,10,64,128,true
          s,BE,0,16,256,512,true
          s,CY,0,16,32,64,true
          s,DE,9,,,,false
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,lender_code,borrower_code,interbank_usd_mn
          s,AT,BE,16
          s,AT,CY,16
          s,DE,AT,16
    expect:
      format: csv
      rows: |
        round,country_code,assets_sold_usd_mn,capital_usd_mn,deleveraging
        1,AT,0,4,0.5
        1,BE,0,16,0
        1,CY,0,16,0
        2,AT,0,4,0.5
        2,BE,8,12,0.25
        2,CY,8,12,0.125
        3,AT,0,4,0.5
        3,BE,8,12,0.25
        3,CY,8,12,0.125
