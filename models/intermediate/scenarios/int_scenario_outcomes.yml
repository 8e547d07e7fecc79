models:
  - name: int_scenario_outcomes
    description: |
      One row per scenario or trigger and lender, at the steady state.
    data_tests:
      - unique_key:
          name: unique_key_int_scenario_outcomes
          arguments:
            columns: [scenario, country_code]
            as_many_as: >-
              select distinct scenario, lender_code from {{ ref('int_scenario_claims') }}
      - holds:
          name: a_loss_is_the_sum_of_its_parts
          description: What the rounds take from a lender's capital is what its four losses add up to.
          arguments:
            condition: >-
              loss_usd_mn is null or abs(direct_loss_usd_mn + home_loss_usd_mn +
              failed_bank_loss_usd_mn + fire_sale_loss_usd_mn - loss_usd_mn) <= 1e-9 *
              (tier1_usd_mn + loss_usd_mn)
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: credit_cut_usd_mn
        description: "{{ doc('scenario_credit_cut') }}"
      - name: deleveraging
        description: "{{ doc('scenario_deleveraging') }}"
      - name: can_react
        description: "{{ doc('scenario_can_react') }}"
      - name: claims_usd_mn
        description: "{{ doc('scenario_claims') }}"
      - name: direct_loss_usd_mn
        description: "{{ doc('scenario_direct_loss') }}"
      - name: funding_withdrawn_usd_mn
        description: "{{ doc('scenario_funding_withdrawn') }}"
      - name: assets_sold_usd_mn
        description: "{{ doc('scenario_assets_sold') }}"
      - name: tier1_usd_mn
        description: "{{ doc('scenario_tier1') }}"
      - name: capital_usd_mn
        description: "{{ doc('scenario_capital') }}"
      - name: claims_without_sector_usd_mn
        description: "{{ doc('scenario_claims_without_sector') }}"
      - name: has_failed
        description: "{{ doc('scenario_has_failed') }}"
      - name: failure_round
        description: "{{ doc('scenario_failure_round') }}"
      - name: capital_shortfall_usd_mn
        description: "{{ doc('scenario_capital_shortfall') }}"
      - name: loss_usd_mn
        description: "{{ doc('scenario_total_loss') }}"
      - name: home_loss_usd_mn
        description: "{{ doc('scenario_home_loss') }}"
      - name: failed_bank_loss_usd_mn
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: fire_sale_loss_usd_mn
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: cut_reason
        description: "{{ doc('scenario_cut_reason') }}"
      - name: defended_capital_usd_mn
        description: "{{ doc('scenario_defended_capital') }}"
      - name: buffer_used
        description: "{{ doc('scenario_buffer_used') }}"
      - name: capital_rule
        description: "{{ doc('scenario_capital_rule') }}"
      - name: capital_source
        description: "{{ doc('scenario_capital_source') }}"
      - name: capital_period
        description: "{{ doc('scenario_capital_period') }}"
      - name: rejected_equity_to_assets
        description: "{{ doc('scenario_rejected_equity_to_assets') }}"
      - name: is_spared_at_home
        description: "{{ doc('scenario_is_spared_at_home') }}"
      - name: filled_share
        description: "{{ doc('scenario_filled_share') }}"
      - name: coverage_ratio
        description: "{{ doc('scenario_coverage_ratio') }}"
      - name: has_low_named_coverage
        description: "{{ doc('scenario_has_low_named_coverage') }}"
      - name: unseen_loss_usd_mn
        description: "{{ doc('scenario_unseen_loss') }}"
      - name: unseen_total_loss_usd_mn
        description: "{{ doc('scenario_unseen_total_loss') }}"
      - name: unseen_period
        description: "{{ doc('scenario_unseen_period') }}"
      - name: has_large_unseen_loss
        description: "{{ doc('scenario_has_large_unseen_loss') }}"
      - name: unseen_cut_usd_mn
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_claims_usd_mn
        description: "{{ doc('scenario_unseen_claims') }}"
      - name: stake
        description: "{{ doc('scenario_stake') }}"
      - name: has_large_stake
        description: "{{ doc('scenario_has_large_stake') }}"
      - name: has_expired_capital
        description: "{{ doc('scenario_has_expired_capital') }}"

unit_tests:
  - name: each_lender_has_a_fate_and_a_reason
    description: >
      AT fails in round 2 and DE is assumed to. BE is short of capital, CY only sells for funding,
      and FI does nothing. IN cannot react, as its latest equity is not credible; nor was AT's, but
      the user gave its capital, and BE's and DE's were so only in other quarters.
    model: int_scenario_outcomes
    given:
      - input: ref('int_scenario_unseen')
        rows: []
      - input: ref('expired_inputs')
        rows: []
      - input: ref('int_scenario_lenders')
        format: csv
        rows: |
          scenario,period,country_code,can_react,is_assumed_failed,claims_usd_mn,direct_loss_usd_mn,home_loss_usd_mn,claims_without_sector_usd_mn,tier1_usd_mn,total_assets_usd_mn,defended_capital_usd_mn,capital_rule,capital_source,capital_period,is_spared_at_home
          s,2024-Q3,AT,true,false,100,9,2,41,12,128,8,risk_weighted,country_inputs,2024,false
          s,2024-Q3,BE,true,false,101,10,0,42,18,256,16,leverage,bis_equity,2024-Q2,true
          s,2024-Q3,CY,true,false,102,1,3,43,40,64,8,leverage,bis_equity,2024-Q1,false
          s,2024-Q3,DE,true,true,103,4,0,44,,,,,,,false
          s,2024-Q3,FI,true,false,104,0,0,45,7,90,7,leverage,bis_equity,2023-Q4,false
          s,2024-Q3,IN,false,false,105,6,0,46,,70,,,,,false
          t,2019-Q3,IN,false,false,106,7,0,47,,71,,,,,false
      - input: ref('int_scenario_rounds')
        format: csv
        rows: |
          scenario,round,country_code,funding_withdrawn_usd_mn,assets_sold_usd_mn,fire_sale_loss_usd_mn,capital_usd_mn,deleveraging,has_failed,is_steady_state
          s,1,AT,0,0,0,1,0.875,false,false
          s,2,AT,0,0,0,-1,1,true,false
          s,3,AT,5,6,1.5,-7,1,true,true
          s,3,BE,13,16,4,4,0.75,false,true
          s,3,CY,21,24,6,20,0.375,false,true
          s,3,DE,31,36,9,,1,true,true
          s,3,FI,0,0,0,7,0,false,true
      - input: ref('int_scenario_cuts')
        format: csv
        rows: |
          scenario,lender_code,claims_usd_mn,credit_cut_usd_mn,failed_bank_loss_usd_mn,is_filled
          s,AT,75,70,4,false
          s,AT,25,21,2.5,true
          s,BE,101,68,0,false
          s,CY,102,38,0,false
          s,DE,103,99,,false
          s,FI,104,0,0,false
          s,IN,105,,11,false
          t,IN,106,,12,false
      - input: ref('lender_coverage')
        format: csv
        rows: |
          period,country_code,coverage_ratio
          2024-Q3,FI,0.13
          2019-Q3,FI,0.5
      - input: ref('bank_balance_sheets')
        format: csv
        rows: |
          period,year,country_code,equity_to_assets,is_equity_credible
          2024-Q3,2024,AT,0.001,false
          2024-Q1,2024,BE,0.002,false
          2024-Q2,2024,BE,0.07,true
          2024-Q4,2024,BE,0.003,false
          2021-Q4,2021,DE,0.006,false
          2019-Q3,2019,IN,0.005,false
          2022-Q2,2022,IN,0.004,false
          2024-Q3,2024,IN,,
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years
          2
    expect:
      format: csv
      rows: |
        scenario,period,country_code,credit_cut_usd_mn,deleveraging,can_react,claims_usd_mn,direct_loss_usd_mn,funding_withdrawn_usd_mn,assets_sold_usd_mn,tier1_usd_mn,capital_usd_mn,claims_without_sector_usd_mn,has_failed,failure_round,capital_shortfall_usd_mn,loss_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,cut_reason,defended_capital_usd_mn,buffer_used,capital_rule,capital_source,capital_period,rejected_equity_to_assets,is_spared_at_home,filled_share,coverage_ratio
        s,2024-Q3,AT,91,1,true,100,9,5,6,12,-7,41,true,2,15,19,2,6.5,1.5,failure,8,4.75,risk_weighted,country_inputs,2024,,false,0.25,
        s,2024-Q3,BE,68,0.75,true,101,10,13,16,18,4,42,false,,12,14,0,0,4,capital,16,7,leverage,bis_equity,2024-Q2,,true,0,
        s,2024-Q3,CY,38,0.375,true,102,1,21,24,40,20,43,false,,0,20,3,0,6,funding,8,0.625,leverage,bis_equity,2024-Q1,,false,0,
        s,2024-Q3,DE,99,1,true,103,4,31,36,,,44,true,0,,,0,0,9,failure,,,,,,,false,0,
        s,2024-Q3,FI,0,0,true,104,0,0,0,7,7,45,false,,0,0,0,0,0,,7,,leverage,bis_equity,2023-Q4,,false,0,0.13
        s,2024-Q3,IN,,,false,105,6,,,,,46,,,,,0,11,,,,,,,,0.004,false,0,
        t,2019-Q3,IN,,,false,106,7,,,,,47,,,,,0,12,,,,,,,,0.005,false,0,

  - name: each_lender_has_its_unseen_amounts_and_its_stake
    description: >
      IT's unseen loss is large beside its published one, and AT's is not. AT has 95% of the losses.
      In t nothing is lost, so the claims give the stakes. Only IT's capital expired lately, in s: AT has a
      new figure, and JP lacks another input.
    model: int_scenario_outcomes
    given:
      - input: ref('int_scenario_lenders')
        format: csv
        rows: |
          scenario,period,country_code,claims_usd_mn,direct_loss_usd_mn,tier1_usd_mn
          s,2024-Q3,AT,2000,900,70
          s,2024-Q3,IT,3000,50,
          t,2023-Q3,IT,31,0,
          t,2023-Q3,JP,1,0,
      - input: ref('int_scenario_cuts')
        format: csv
        rows: |
          scenario,lender_code,failed_bank_loss_usd_mn
          s,AT,50
          s,IT,0
          t,IT,0
          t,JP,0
      - input: ref('int_scenario_unseen')
        format: csv
        rows: |
          scenario,lender_code,borrower_code,nearest_period,stand_in_usd_mn,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_total_loss_usd_mn
          s,IT,RU,2023-Q1,400,120,7,125
          s,IT,BY,2023-Q2,500,30,9,32
          s,AT,RU,2022-Q1,600,200,11,230
          t,IT,RU,2022-Q2,8,0,3,0
      - input: ref('expired_inputs')
        format: csv
        rows: |
          year,country_code,input,is_recent
          2024,AT,capital,true
          2024,IT,capital,true
          2023,IT,capital,false
          2023,JP,crisis_probability,true
      - {input: ref('int_scenario_rounds'), rows: []}
      - {input: ref('lender_coverage'), rows: []}
      - {input: ref('bank_balance_sheets'), rows: []}
      - {input: ref('int_input_settings'), rows: []}
    expect:
      format: csv
      rows: |
        scenario,country_code,unseen_loss_usd_mn,unseen_period,has_large_unseen_loss,unseen_cut_usd_mn,unseen_claims_usd_mn,stake,has_large_stake,has_expired_capital,unseen_total_loss_usd_mn
        s,AT,200,2022-Q1,false,11,600,0.95,true,false,230
        s,IT,150,2023-Q1,true,16,900,0.05,true,true,157
        t,IT,0,,false,3,8,0.96875,true,false,0
        t,JP,0,,false,0,0,0.03125,false,false,0
