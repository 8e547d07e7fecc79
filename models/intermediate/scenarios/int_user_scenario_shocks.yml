models:
  - name: int_user_scenario_shocks
    description: One row per scenario, target and sector of the user's own scenarios that count.
    data_tests:
      - unique_key:
          name: unique_key_int_user_scenario_shocks
          arguments:
            columns: [scenario, target, sector]
            as_many_as: >-
              from {{ ref('stg_user__scenario_cells') }}
              where outcome = 'kept' and starts_with(item, 'loss_rate ')
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: target
        description: A `country_code`, or `eu27`, `euro_area`, `advanced`, `emerging` or `world`.
      - name: sector
        description: "`all`, `banks`, `officials` or `private`."
      - name: loss_rate
        description: λ, the share of the claims that is lost.

unit_tests:
  - name: only_the_kept_loss_rates_of_users_scenarios_are_shocks
    model: int_user_scenario_shocks
    given:
      - input: ref('stg_user__scenario_cells')
        format: csv
        rows: |
          scenario,item,value,outcome
          a,loss_rate IT banks,0.25,kept
          a,loss_rate FR all,0.125,superseded
          a,loss_on_failed_banks,0.5,kept
          b,loss_rate euro_area all,0.75,kept
    expect:
      format: csv
      rows: |
        scenario,target,sector,loss_rate
        a,IT,banks,0.25
        b,euro_area,all,0.75
