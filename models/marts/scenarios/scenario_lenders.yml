models:
  - name: scenario_lenders
    description: |
      One row per named scenario and lender, at the steady state. Its reaction is null if it cannot
      react.
    data_tests:
      - unique_key:
          name: unique_key_scenario_lenders
          arguments:
            columns: [scenario, country_code]
            as_many_as: >-
              from {{ ref('int_scenario_outcomes') }}
              semi join (from {{ ref('int_scenario_settings') }} where trigger_code is null) using
              (scenario)
      - fractions:
          arguments: {optional: [deleveraging]}
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_credit_cut') }}"
      - name: deleveraging
        data_type: double
        description: "{{ doc('scenario_deleveraging') }}"
      - name: can_react
        data_type: boolean
        description: "{{ doc('scenario_can_react') }}"
      - name: claims_usd_mn
        data_type: double
        description: "{{ doc('scenario_claims') }}"
      - name: direct_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_direct_loss') }}"
      - name: funding_withdrawn_usd_mn
        data_type: double
        description: "{{ doc('scenario_funding_withdrawn') }}"
      - name: assets_sold_usd_mn
        data_type: double
        description: "{{ doc('scenario_assets_sold') }}"
      - name: tier1_usd_mn
        data_type: double
        description: "{{ doc('scenario_tier1') }}"
      - name: capital_usd_mn
        data_type: double
        description: "{{ doc('scenario_capital') }}"
      - name: claims_without_sector_usd_mn
        data_type: double
        description: "{{ doc('scenario_claims_without_sector') }}"
      - name: has_failed
        data_type: boolean
        description: "{{ doc('scenario_has_failed') }}"
      - name: failure_round
        data_type: integer
        description: "{{ doc('scenario_failure_round') }}"
      - name: capital_shortfall_usd_mn
        data_type: double
        description: "{{ doc('scenario_capital_shortfall') }}"
      - name: loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_total_loss') }}"
      - name: home_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_home_loss') }}"
      - name: failed_bank_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: fire_sale_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: cut_reason
        data_type: varchar
        description: "{{ doc('scenario_cut_reason') }}"
      - name: defended_capital_usd_mn
        data_type: double
        description: "{{ doc('scenario_defended_capital') }}"
      - name: buffer_used
        data_type: double
        description: "{{ doc('scenario_buffer_used') }}"
      - name: capital_rule
        data_type: varchar
        description: "{{ doc('scenario_capital_rule') }}"
      - name: capital_source
        data_type: varchar
        description: "{{ doc('scenario_capital_source') }}"
      - name: capital_period
        data_type: varchar
        description: "{{ doc('scenario_capital_period') }}"
      - name: rejected_equity_to_assets
        data_type: double
        description: "{{ doc('scenario_rejected_equity_to_assets') }}"
      - name: is_spared_at_home
        data_type: boolean
        description: "{{ doc('scenario_is_spared_at_home') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('scenario_filled_share') }}"
      - name: coverage_ratio
        data_type: double
        description: "{{ doc('scenario_coverage_ratio') }}"
      - name: known_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_known_loss') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
      - name: has_low_named_coverage
        data_type: boolean
        description: "{{ doc('scenario_has_low_named_coverage') }}"
      - name: unseen_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_loss') }}"
      - name: unseen_total_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_total_loss') }}"
      - name: unseen_period
        data_type: varchar
        description: "{{ doc('scenario_unseen_period') }}"
      - name: has_large_unseen_loss
        data_type: boolean
        description: "{{ doc('scenario_has_large_unseen_loss') }}"
      - name: unseen_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_claims_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_claims') }}"
      - name: stake
        data_type: double
        description: "{{ doc('scenario_stake') }}"
      - name: has_large_stake
        data_type: boolean
        description: "{{ doc('scenario_has_large_stake') }}"
      - name: has_expired_capital
        data_type: boolean
        description: "{{ doc('scenario_has_expired_capital') }}"

unit_tests:
  - name: scenario_lenders_leaves_out_triggers
    description: The named scenario is published as it is, and the trigger is not.
    model: scenario_lenders
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code
          s,
          t,AT
      - input: ref('int_scenario_outcomes')
        format: csv
        rows: |
          scenario,period,country_code,credit_cut_usd_mn,deleveraging,can_react,claims_usd_mn,direct_loss_usd_mn,funding_withdrawn_usd_mn,assets_sold_usd_mn,tier1_usd_mn,capital_usd_mn,claims_without_sector_usd_mn,has_failed,failure_round,capital_shortfall_usd_mn,loss_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,cut_reason,defended_capital_usd_mn,buffer_used,capital_rule,capital_source,capital_period,rejected_equity_to_assets,is_spared_at_home,filled_share,coverage_ratio,unseen_loss_usd_mn,unseen_period,has_large_unseen_loss,unseen_cut_usd_mn,unseen_claims_usd_mn,stake,has_large_stake,has_expired_capital,has_low_named_coverage,unseen_total_loss_usd_mn
          s,b,c,3,4,true,6,7,8,9,10,11,12,false,14,15,16,17,18,19,u,21,22,x,y,z,26,true,28,29,41,2023-Q1,true,42,43,44,false,true,false,45
          s,,,,,false,,,,,,,,true,,,,,,,,,,,,,,true,,,41,2023-Q1,true,42,43,44,false,true,false,45
          t,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,41,2023-Q1,true,42,43,44,false,true,false,45
    expect:
      format: csv
      rows: |
        scenario,period,country_code,credit_cut_usd_mn,deleveraging,can_react,claims_usd_mn,direct_loss_usd_mn,funding_withdrawn_usd_mn,assets_sold_usd_mn,tier1_usd_mn,capital_usd_mn,claims_without_sector_usd_mn,has_failed,failure_round,capital_shortfall_usd_mn,loss_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,cut_reason,defended_capital_usd_mn,buffer_used,capital_rule,capital_source,capital_period,rejected_equity_to_assets,is_spared_at_home,filled_share,coverage_ratio,known_loss_usd_mn,unseen_loss_usd_mn,unseen_period,has_large_unseen_loss,unseen_cut_usd_mn,unseen_claims_usd_mn,stake,has_large_stake,has_expired_capital,has_low_named_coverage,unseen_total_loss_usd_mn
        s,b,c,3,4,true,6,7,8,9,10,11,12,false,14,15,16,17,18,19,u,21,22,x,y,z,26,true,28,29,16,41,2023-Q1,true,42,43,44,false,true,false,45
        s,,,,,false,,,,,,,,true,,,,,,,,,,,,,,true,,,,41,2023-Q1,true,42,43,44,false,true,false,45
