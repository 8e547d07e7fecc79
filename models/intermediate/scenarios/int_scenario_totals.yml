models:
  - name: int_scenario_totals
    description: |
      One row per scenario or trigger: its settings, its totals and what it assumes away.
    data_tests:
      - unique_key:
          name: unique_key_int_scenario_totals
          arguments:
            columns: [scenario]
            as_many_as: select distinct scenario from {{ ref('int_scenario_claims') }}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: description
        description: "{{ doc('scenario_description') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: direct_loss_usd_mn
        description: "{{ doc('scenario_direct_loss') }}"
      - name: credit_cut_usd_mn
        description: "{{ doc('scenario_credit_cut') }}"
      - name: rounds
        description: "{{ doc('scenario_rounds') }}"
      - name: non_reacting_lenders
        description: "{{ doc('scenario_non_reacting_lenders') }}"
      - name: non_reacting_share
        description: "{{ doc('scenario_non_reacting_share') }}"
      - name: claims_without_sector_usd_mn
        description: "{{ doc('scenario_claims_without_sector') }}"
      - name: minimum_capital_ratio
        description: "{{ doc('scenario_minimum_capital_ratio') }}"
      - name: funding_not_replaced
        description: "{{ doc('scenario_funding_not_replaced') }}"
      - name: fire_sale_discount
        description: "{{ doc('scenario_fire_sale_discount') }}"
      - name: interbank_share
        description: "{{ doc('scenario_interbank_share') }}"
      - name: title
        description: "{{ doc('scenario_title') }}"
      - name: shocks
        description: "{{ doc('scenario_shocks') }}"
      - name: failed_countries
        description: "{{ doc('scenario_failed_countries') }}"
      - name: failed_lenders
        description: "{{ doc('scenario_failed_lenders') }}"
      - name: capital_shortfall_usd_mn
        description: "{{ doc('scenario_capital_shortfall') }}"
      - name: home_loss_usd_mn
        description: "{{ doc('scenario_home_loss') }}"
      - name: failed_bank_loss_usd_mn
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: fire_sale_loss_usd_mn
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: spared_lenders
        description: "{{ doc('scenario_spared_lenders') }}"
      - name: filled_share
        description: "{{ doc('scenario_filled_share') }}"
      - name: interbank_assumed_share
        description: "{{ doc('scenario_interbank_assumed_share') }}"
      - name: netted_share
        description: "{{ doc('scenario_netted_share') }}"
      - name: minimum_leverage_ratio
        description: "{{ doc('scenario_minimum_leverage_ratio') }}"
      - name: loss_on_failed_banks
        description: "{{ doc('scenario_loss_on_failed_banks') }}"
      - name: home_loss_share
        description: "{{ doc('scenario_home_loss_share') }}"
      - name: scenario_exposure
        description: "{{ doc('scenario_exposure_setting') }}"
      - name: fill_missing_pairs
        description: "{{ doc('scenario_fill_missing_pairs') }}"
      - name: trigger_code
        description: "{{ doc('scenario_trigger_code') }}"
      - name: unseen_loss_usd_mn
        description: "{{ doc('scenario_unseen_loss') }}"
      - name: unseen_total_loss_usd_mn
        description: "{{ doc('scenario_unseen_total_loss') }}"
      - name: unseen_cut_usd_mn
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_claims_usd_mn
        description: "{{ doc('scenario_unseen_claims') }}"
      - name: claims_on_failed_banks_usd_mn
        description: "{{ doc('scenario_claims_on_failed_banks') }}"

unit_tests:
  - name: totals_add_up_and_name_the_lenders
    description: >
      In t no lender can react, so there are no rounds and no cut.
    model: int_scenario_totals
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,title,description,trigger_code,period,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
          s,First,About it.,AT,2024-Q4,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true
          t,,,,,,,,,,,,,
      - input: ref('int_scenario_rounds')
        format: csv
        rows: |
          scenario,round
          s,1
          s,4
      - input: ref('int_scenario_shocks')
        format: csv
        rows: |
          scenario,target,sector,loss_rate
          s,IT,banks,0.5
          s,IT,all,0.25
          s,FR,private,0.75
      - input: ref('int_scenario_failures')
        format: csv
        rows: |
          scenario,country_code,is_lender
          s,NO,true
          s,AT,true
          s,PL,false
      - input: ref('int_scenario_cuts')
        format: csv
        rows: |
          scenario,claims_usd_mn,exposure_usd_mn,downstream_basis,is_filled,is_interbank_assumed
          s,8,10,public_split,true,true
          s,16,14,user_table,false,true
          s,40,8,total_only,false,false
          t,5,5,,false,true
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,borrower_code,interbank_usd_mn
          s,AT,2
          s,BE,17
          s,IT,40
          t,AT,80
      - input: ref('int_scenario_outcomes')
        format: csv
        rows: |
          scenario,country_code,claims_usd_mn,direct_loss_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,credit_cut_usd_mn,capital_shortfall_usd_mn,claims_without_sector_usd_mn,has_failed,is_spared_at_home,can_react,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_claims_usd_mn,unseen_total_loss_usd_mn
          s,BE,8,1,2,3,4,5,6,7,true,false,true,1,2,3,4
          s,AT,44,10,20,30,40,50,60,70,true,true,true,7,11,13,23
          s,IT,12,100,0,300,,,,700,,true,false,0,0,5,0
          t,IT,5,9,0,0,,,,0,,false,false,0,0,0,0
    expect:
      format: csv
      rows: |
        scenario,title,description,trigger_code,period,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs,rounds,shocks,failed_countries,direct_loss_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,credit_cut_usd_mn,capital_shortfall_usd_mn,claims_without_sector_usd_mn,failed_lenders,spared_lenders,non_reacting_lenders,non_reacting_share,filled_share,interbank_assumed_share,netted_share,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_claims_usd_mn,claims_on_failed_banks_usd_mn,unseen_total_loss_usd_mn
        s,First,About it.,AT,2024-Q4,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true,4,"FR:private=0.75, IT=0.25, IT:banks=0.5","AT, NO",111,22,333,44,55,66,777,"AT, BE","AT, IT",IT,0.1875,0.125,0.375,0.75,8,13,21,19,27
        t,,,,,,,,,,,,,,,,,9,0,0,,,,0,,,IT,1,0,1,0,0,0,0,0,0
