models:
  - name: scenario_rounds
    description: |
      One row per named scenario, round and banking system that can react.

      {{ doc('scenario_loop') }}
    data_tests:
      - unique_key:
          name: unique_key_scenario_rounds
          arguments:
            columns: [scenario, round, country_code]
            as_many_as: >-
              from {{ ref('int_scenario_rounds') }}
              semi join (from {{ ref('int_scenario_settings') }} where trigger_code is null) using
              (scenario)
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: round
        data_type: integer
        description: "{{ doc('scenario_round') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: funding_withdrawn_usd_mn
        data_type: double
        description: "{{ doc('scenario_funding_withdrawn') }}"
      - name: assets_sold_usd_mn
        data_type: double
        description: "{{ doc('scenario_assets_sold') }}"
      - name: capital_usd_mn
        data_type: double
        description: "{{ doc('scenario_capital') }}"
      - name: deleveraging
        data_type: double
        description: "{{ doc('scenario_deleveraging') }}"
      - name: fire_sale_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: has_failed
        data_type: boolean
        description: "{{ doc('scenario_has_failed') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: scenario_rounds_leaves_out_triggers
    description: The named scenario is published as it is, and the trigger is not.
    model: scenario_rounds
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code
          s,
          t,AT
      - input: ref('int_scenario_rounds')
        format: csv
        rows: |
          scenario,round,country_code,funding_withdrawn_usd_mn,assets_sold_usd_mn,capital_usd_mn,deleveraging,fire_sale_loss_usd_mn,has_failed
          s,1,c,3,4,5,6,7,true
          t,,,,,,,,
    expect:
      format: csv
      rows: |
        scenario,round,country_code,funding_withdrawn_usd_mn,assets_sold_usd_mn,capital_usd_mn,deleveraging,fire_sale_loss_usd_mn,has_failed
        s,1,c,3,4,5,6,7,true
