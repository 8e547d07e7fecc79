models:
  - name: int_scenario_settings
    description: |
      One row per scenario, with its period and every default filled in. Empty if no claims are
      loaded.
    data_tests:
      - unique_key:
          name: unique_key_int_scenario_settings
          arguments:
            columns: [scenario]
            as_many_as: >-
              from {{ ref('int_scenario_list') }}
              where exists (from {{ ref('int_bank_claims') }} where claims_usd_mn is not null)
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
  - name: a_scenario_takes_the_variables_for_what_it_leaves_empty
    description: >
      γ is 1 where a country fails, and otherwise 0.
    model: int_scenario_settings
    overrides:
      vars:
        scenario_period: latest
        minimum_capital_ratio: 0.11
        minimum_leverage_ratio: 0.12
        funding_not_replaced: 0.13
        fire_sale_discount: 0.14
        interbank_share: 0.15
        loss_on_failed_banks: null
        home_loss_share: 0.17
        failed_countries: []
        scenario_exposure: claims
        fill_missing_pairs: false
    given:
      - input: ref('int_scenario_list')
        format: csv
        rows: |
          scenario,title,description,trigger_code,period,failed_countries,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
          a,First,About it.,AT,2020-Q1,IT,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true
          no_title,,,,,,,,,,,,,,
          c,Third,,,,FR,,,,,,,,,
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,claims_usd_mn
          2023-Q4,1
          2024-Q4,2
          2025-Q1,
    expect:
      format: csv
      rows: |
        scenario,title,description,trigger_code,period,failed_countries,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
        a,First,About it.,AT,2020-Q1,IT,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true
        no_title,no title,,,2024-Q4,,0.11,0.12,0.13,0.14,0.15,0,0.17,claims,false
        c,Third,Third,,2024-Q4,FR,0.11,0.12,0.13,0.14,0.15,1,0.17,claims,false

  - name: the_variables_can_fail_countries
    description: >
      Norway's code reaches dbt as false, and a γ of 0 is not the default of 1.
    model: int_scenario_settings
    overrides:
      vars:
        scenario_period: 2023-Q4
        loss_on_failed_banks: 0
        failed_countries: [United States, NO]
    given:
      - input: ref('int_scenario_list')
        format: csv
        rows: |
          scenario
          a
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,claims_usd_mn
          2024-Q4,1
    expect:
      format: csv
      rows: |
        period,failed_countries,loss_on_failed_banks
        2023-Q4,United States; NO,0

  - name: without_claims_there_is_no_scenario
    description: >
      Nothing is loaded, so there is nothing to run and nothing to refuse.
    model: int_scenario_settings
    given:
      - input: ref('int_scenario_list')
        format: csv
        rows: |
          scenario
          a
      - input: ref('int_bank_claims')
        rows: []
    expect:
      format: csv
      rows: |
        scenario
