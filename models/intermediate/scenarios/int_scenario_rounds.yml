models:
  - name: int_scenario_rounds
    description: |
      One row per scenario or trigger, round and banking system that can react.

      {{ doc('scenario_loop') }}
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, round, country_code]}
      - fractions:
          arguments: {required: [deleveraging]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: round
        description: "{{ doc('scenario_round') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: funding_withdrawn_usd_mn
        description: "{{ doc('scenario_funding_withdrawn') }}"
      - name: assets_sold_usd_mn
        description: "{{ doc('scenario_assets_sold') }}"
      - name: capital_usd_mn
        description: "{{ doc('scenario_capital') }}"
      - name: deleveraging
        description: "{{ doc('scenario_deleveraging') }}"
      - name: fire_sale_loss_usd_mn
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: has_failed
        description: "{{ doc('scenario_has_failed') }}"
      - name: is_steady_state
        description: This is the scenario's last round.

unit_tests:
  - name: deleveraging_and_failures_spread
    description: >
      In s, AT defends 8 and has 10 − 4 − 2, so it sheds half. That withdraws 8 from BE, which sells
      0.375 × 8 / 0.25 = 12, loses 9 and is short of capital. CY stays above its minimum, but has
      sold 24 of its 64. DE cannot react. In t, NO and SE are assumed to fail, which costs AT
      exactly its capital; a round later BE loses both AT's funding and its claim on AT. In u, CY
      fails after it has shed everything, which takes one more round.
    model: int_scenario_rounds
    overrides:
      vars:
        scenario_max_rounds: 3
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,funding_not_replaced,fire_sale_discount
          s,0.375,0.75
          t,0.125,0.75
          u,0.4375,0.125
      - input: ref('int_scenario_lenders')
        format: csv
        rows: |
          scenario,country_code,tier1_usd_mn,direct_loss_usd_mn,home_loss_usd_mn,defended_capital_usd_mn,total_assets_usd_mn,can_react,is_assumed_failed
          s,AT,10,4,2,8,128,true,false
          s,BE,17,1,0,16,512,true,false
          s,CY,40,0,0,5,64,true,false
          s,DE,3,9,0,,,false,false
          t,AT,10,0,0,8,128,true,false
          t,BE,20,0,0,16,256,true,false
          t,NO,,0,0,,,true,true
          t,SE,,0,0,,,true,true
          u,SE,,0,0,,,true,true
          u,AT,10,0,0,8,128,true,false
          u,CY,6,0,0,2,3,true,false
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,lender_code,borrower_code,interbank_usd_mn,loss_on_failure_usd_mn
          s,AT,BE,16,13
          s,AT,CY,32,14
          s,DE,AT,18,15
          t,AT,BE,24,7
          t,AT,NO,12,6
          t,AT,SE,10,4
          t,BE,AT,0,5
          t,SE,BE,8,3
          u,AT,SE,22,11
          u,CY,AT,0,9
          u,SE,CY,8,1
    expect:
      format: csv
      rows: |
        scenario,round,country_code,funding_withdrawn_usd_mn,assets_sold_usd_mn,fire_sale_loss_usd_mn,capital_usd_mn,deleveraging,has_failed,is_steady_state
        s,1,AT,0,0,0,4,0.5,false,false
        s,1,BE,0,0,0,16,0,false,false
        s,1,CY,0,0,0,40,0,false,false
        s,2,AT,0,0,0,4,0.5,false,false
        s,2,BE,8,12,9,7,0.5625,false,false
        s,2,CY,16,24,18,22,0.375,false,false
        s,3,AT,0,0,0,4,0.5,false,true
        s,3,BE,8,12,9,7,0.5625,false,true
        s,3,CY,16,24,18,22,0.375,false,true
        t,1,AT,0,0,0,0,1,true,false
        t,1,BE,8,4,3,17,0.015625,false,false
        t,1,NO,0,0,0,,1,true,false
        t,1,SE,0,0,0,,1,true,false
        t,2,AT,0,0,0,0,1,true,false
        t,2,BE,32,16,12,3,0.8125,false,false
        t,2,NO,12,6,4.5,,1,true,false
        t,2,SE,10,5,3.75,,1,true,false
        t,3,AT,0,0,0,0,1,true,true
        t,3,BE,32,16,12,3,0.8125,false,true
        t,3,NO,12,6,4.5,,1,true,true
        t,3,SE,10,5,3.75,,1,true,true
        u,1,AT,0,0,0,-1,1,true,false
        u,1,CY,8,4,0.5,5.5,1,false,false
        u,1,SE,0,0,0,,1,true,false
        u,2,AT,0,0,0,-1,1,true,false
        u,2,CY,8,4,0.5,-3.5,1,true,false
        u,2,SE,22,11,1.375,,1,true,false
        u,3,AT,0,0,0,-1,1,true,true
        u,3,CY,8,4,0.5,-3.5,1,true,true
        u,3,SE,22,11,1.375,,1,true,true

  - name: each_scenario_settles_in_its_own_time
    description: >
      Nothing moves in s, which ends after one round. In t, AT's deleveraging takes a second.
    model: int_scenario_rounds
    overrides:
      vars:
        scenario_max_rounds: 9
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,funding_not_replaced,fire_sale_discount
          s,0.375,0.75
          t,0.125,0.25
      - input: ref('int_scenario_lenders')
        format: csv
        rows: |
          scenario,country_code,tier1_usd_mn,direct_loss_usd_mn,home_loss_usd_mn,defended_capital_usd_mn,total_assets_usd_mn,can_react,is_assumed_failed
          s,AT,10,1,0,8,128,true,false
          t,AT,10,9.5,0,8,128,true,false
      - input: ref('int_scenario_claims')
        rows: []
    expect:
      format: csv
      rows: |
        scenario,round,deleveraging,has_failed,is_steady_state
        s,1,0,false,true
        t,1,0.9375,false,false
        t,2,0.9375,false,true
