models:
  - name: failure_impacts
    description: |
      One row per trigger and lender, the trigger included. In the scenario period each lender's banking
      system fails in turn, with γ = 1 and no shock; `scenario_rounds` describes what follows.
    data_tests:
      - unique_key:
          name: unique_key_failure_impacts
          arguments:
            columns: [period, trigger_code, country_code]
            as_many_as: >-
              from {{ ref('int_scenario_outcomes') }}
              semi join (from {{ ref('int_scenario_settings') }} where trigger_code is not null)
              using (scenario)
      - non_negative:
          arguments: {columns: [loss_usd_mn, loss_to_capital]}
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: trigger_code
        data_type: varchar
        description: "{{ doc('scenario_trigger_code') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_total_loss') }}"
      - name: loss_to_capital
        data_type: double
        description: The loss over K. At 1 the system fails.
      - name: has_failed
        data_type: boolean
        description: "{{ doc('scenario_has_failed') }}"
      - name: failure_round
        data_type: integer
        description: "{{ doc('scenario_failure_round') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_credit_cut') }}"
      - name: deleveraging
        data_type: double
        description: "{{ doc('scenario_deleveraging') }}"
      - name: cut_reason
        data_type: varchar
        description: "{{ doc('scenario_cut_reason') }}"
      - name: tier1_usd_mn
        data_type: double
        description: "{{ doc('scenario_tier1') }}"
      - name: capital_shortfall_usd_mn
        data_type: double
        description: "{{ doc('scenario_capital_shortfall') }}"
      - name: failed_bank_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: fire_sale_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: can_react
        data_type: boolean
        description: "{{ doc('scenario_can_react') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('scenario_filled_share') }}"
      - name: known_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_known_loss') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
      - name: unseen_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_loss') }}"
      - name: unseen_total_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_total_loss') }}"
      - name: unseen_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: has_large_unseen_loss
        data_type: boolean
        description: "{{ doc('scenario_has_large_unseen_loss') }}"

unit_tests:
  - name: a_triggers_losses_are_set_against_capital
    description: >
      The loss is not capped here. The named scenario is left out. JP and AT have no capital figures,
      yet some of their losses are known.
    model: failure_impacts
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
          scenario,period,country_code,loss_usd_mn,has_failed,failure_round,credit_cut_usd_mn,deleveraging,cut_reason,tier1_usd_mn,capital_shortfall_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,can_react,filled_share,direct_loss_usd_mn,home_loss_usd_mn,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_total_loss_usd_mn,has_large_unseen_loss
          s,2024-Q4,CY,1,,,,,,,,,,,,,,41,42,45,true
          t,2024-Q4,JP,,,,,,,,,8,,false,0,4,,41,42,45,true
          t,2024-Q4,AT,,true,0,,,,,,8,2,true,0,4,1,41,42,45,true
          t,2024-Q4,BE,20,true,2,70,1,failure,16,13,17,3,true,0.25,,,41,42,45,true
    expect:
      format: csv
      rows: |
        period,trigger_code,country_code,loss_usd_mn,loss_to_capital,has_failed,failure_round,credit_cut_usd_mn,deleveraging,cut_reason,tier1_usd_mn,capital_shortfall_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,can_react,filled_share,known_loss_usd_mn,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_total_loss_usd_mn,has_large_unseen_loss
        2024-Q4,AT,BE,20,1.25,true,2,70,1,failure,16,13,17,3,true,0.25,20,41,42,45,true
        2024-Q4,AT,JP,,,,,,,,,,8,,false,0,12,41,42,45,true
        2024-Q4,AT,AT,,,true,0,,,,,,8,2,true,0,15,41,42,45,true
