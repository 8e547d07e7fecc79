models:
  - name: int_scenario_loss_rates
    description: |
      One row per scenario, shocked country and sector. Where shocks overlap, the largest applies.
      A group stands for its members in the year of the scenario's claims.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, country_code, sector]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: sector
        description: "{{ doc('scenario_sector') }}"
      - name: loss_rate
        description: "{{ doc('scenario_loss_rate') }}"
      - name: targets
        description: The shocks that reach the country.

unit_tests:
  - name: the_largest_overlapping_shock_applies
    description: >
      IT is hit by name and as a member; PL only as a member. In t's year GB was a member too, and
      the second of its shocks is written out.
    model: int_scenario_loss_rates
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,period
          s,2024-Q3
          t,2019-Q4
      - input: ref('int_scenario_shocks')
        format: csv
        rows: |
          scenario,target,sector,loss_rate
          s,IT,all,0.5
          s,eu,all,0.25
          t,eu,banks,0.1
          t,US+eu+XX,officials,0.2
      - input: ref('countries')
        rows: [{country_code: IT}, {country_code: US}]
      - input: ref('group_members')
        format: csv
        rows: |
          group_code,year,country_code
          eu,2024,IT
          eu,2024,PL
          eu,2019,GB
          g7,2024,US
    expect:
      format: csv
      rows: |
        scenario,country_code,sector,loss_rate
        s,IT,all,0.5
        s,PL,all,0.25
        t,GB,banks,0.1
        t,GB,officials,0.2
        t,US,officials,0.2
