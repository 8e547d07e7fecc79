models:
  - name: int_scenario_list
    description: |
      One row per scenario, with what it states: the shipped ones, the user's, which replace those of
      the same name, and a trigger for each lender of the scenario period.
    data_tests:
      - unique_key:
          name: unique_key_int_scenario_list
          arguments:
            columns: [scenario]
            as_many_as: >-
              with claims as (from {{ ref('int_bank_claims') }} where claims_usd_mn is not null)
              select lower(scenario) from {{ ref('scenarios') }}
              union select lower(scenario) from {{ ref('int_user_scenarios') }}
              union select 'trigger: ' || lender_code from claims
              where period = replace('{{ var('scenario_period') }}', 'latest', (select max(period)
              from claims))
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: title
        description: "{{ doc('scenario_title') }}"
      - name: description
        description: "{{ doc('scenario_description') }}"
      - name: trigger_code
        description: "{{ doc('scenario_trigger_code') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: failed_countries
        description: "{{ doc('scenario_failed_countries') }}"
      - name: minimum_capital_ratio
        description: "{{ doc('scenario_minimum_capital_ratio') }}"
      - name: minimum_leverage_ratio
        description: "{{ doc('scenario_minimum_leverage_ratio') }}"
      - name: funding_not_replaced
        description: "{{ doc('scenario_funding_not_replaced') }}"
      - name: fire_sale_discount
        description: "{{ doc('scenario_fire_sale_discount') }}"
      - name: interbank_share
        description: "{{ doc('scenario_interbank_share') }}"
      - name: loss_on_failed_banks
        description: "{{ doc('scenario_loss_on_failed_banks') }}"
      - name: home_loss_share
        description: "{{ doc('scenario_home_loss_share') }}"
      - name: scenario_exposure
        description: "{{ doc('scenario_exposure_setting') }}"
      - name: fill_missing_pairs
        description: "{{ doc('scenario_fill_missing_pairs') }}"

unit_tests:
  - name: the_users_scenarios_replace_and_each_lender_is_a_trigger
    description: >
      The user's B replaces the shipped b. Only BE has claims in the latest period that has any. The
      seed's fixture keeps to the columns that every seed has.
    model: int_scenario_list
    overrides:
      vars:
        scenario_period: latest
    given:
      - input: ref('scenarios')
        format: csv
        rows: |
          scenario,description,period,minimum_capital_ratio
          a,About it.,2021-Q2,0.9
          b,Shipped.,2022-Q3,0.8
      - input: ref('int_user_scenarios')
        format: csv
        rows: |
          scenario,title,period,failed_countries,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
          B,Own,2020-Q1,IT,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn
          2023-Q4,AT,IT,1
          2024-Q4,BE,IT,2
          2024-Q4,BE,AT,3
          2024-Q4,AT,IT,
          2025-Q1,AT,IT,
      - input: ref('countries')
        format: csv
        rows: |
          country_code,name
          AT,Austria
          BE,Belgium
    expect:
      format: csv
      rows: |
        scenario,title,description,trigger_code,period,failed_countries,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
        a,,About it.,,2021-Q2,,0.9,,,,,,,,
        B,Own,,,2020-Q1,IT,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true
        trigger: BE,Belgium: its banking system fails,,BE,2024-Q4,BE,,,,,,1,,,

  - name: triggers_follow_the_scenario_period
    description: >
      The variable asks for a period that is not the latest.
    model: int_scenario_list
    overrides:
      vars:
        scenario_period: 2023-Q4
    given:
      - input: ref('scenarios')
        rows: []
      - input: ref('int_user_scenarios')
        rows: []
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,claims_usd_mn
          2023-Q4,AT,1
          2024-Q4,BE,2
      - input: ref('countries')
        format: csv
        rows: |
          country_code
          AT
          BE
    expect:
      format: csv
      rows: |
        trigger_code,period
        AT,2023-Q4
