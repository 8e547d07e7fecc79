models:
  - name: breaking_points
    description: |
      One row per lender with capital figures and borrower, in the scenario period: the loss on that
      borrower alone that the lender can bear, before any second round.

          to minimum = (K − K*) / E        to failure = K / E
    data_tests:
      - unique_key:
          name: unique_key_breaking_points
          arguments:
            columns: [period, country_code, borrower_code]
            as_many_as: >-
              from {{ ref('int_scenario_claims') }}
              where (scenario, lender_code) in (select scenario, trigger_code from
              {{ ref('int_scenario_settings') }} where trigger_code is not null)
              and (scenario, lender_code) in (select scenario, country_code from
              {{ ref('int_scenario_lenders') }} where defended_capital_usd_mn is not null)
      - fractions:
          arguments: {optional: [loss_rate_to_minimum, loss_rate_to_failure]}
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: borrower_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: loss_rate_to_minimum
        data_type: double
        description: >
          The loss rate on this borrower alone above which the lender deleverages. Null above 1.
      - name: loss_rate_to_failure
        data_type: double
        description: The loss rate on this borrower alone at which the lender fails. Null above 1.
      - name: exposure_usd_mn
        data_type: double
        description: "{{ doc('scenario_exposure') }}"
      - name: buffer_usd_mn
        data_type: double
        description: >
          K − K*, the loss that the lender can bear before it deleverages, in USD millions.
      - name: tier1_usd_mn
        data_type: double
        description: "{{ doc('scenario_tier1') }}"
      - name: is_filled
        data_type: boolean
        description: "{{ doc('scenario_is_filled') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: breaking_points_are_null_above_one
    description: >
      AT has 10 and defends 8. Its exposure to PL is too small to break it, and that to RO to
      matter. JP has no capital figures.
    model: breaking_points
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code
          a,AT
          j,JP
          s,
      - input: ref('int_scenario_lenders')
        format: csv
        rows: |
          scenario,country_code,tier1_usd_mn,defended_capital_usd_mn
          a,AT,10,8
          a,JP,5,
          j,AT,10,8
          j,JP,5,
          s,AT,11,7
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,period,lender_code,borrower_code,exposure_usd_mn,is_filled
          a,2024-Q4,AT,DE,16,false
          a,2024-Q4,AT,IT,10,true
          a,2024-Q4,AT,PL,2,false
          a,2024-Q4,AT,RO,0,false
          a,2024-Q4,JP,US,90,false
          j,2024-Q4,AT,DE,16,false
          j,2024-Q4,JP,US,90,false
          s,2023-Q4,AT,DE,20,false
    expect:
      format: csv
      rows: |
        period,country_code,borrower_code,loss_rate_to_minimum,loss_rate_to_failure,exposure_usd_mn,buffer_usd_mn,tier1_usd_mn,is_filled
        2024-Q4,AT,DE,0.125,0.625,16,2,10,false
        2024-Q4,AT,IT,0.2,1,10,2,10,true
        2024-Q4,AT,PL,1,,2,2,10,false
        2024-Q4,AT,RO,,,0,2,10,false
