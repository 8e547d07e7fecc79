models:
  - name: int_scenario_loss_rates
    description: |
      One row per scenario, shocked country and sector. Where shocks overlap, the largest applies.
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: sector
        description: "`all`, `banks`, `officials` or `private`."
      - name: loss_rate
        description: λ, the share of the claims that is lost.
      - name: targets
        description: The shocks that reach the country.

unit_tests:
  - name: the_largest_overlapping_shock_applies
    description: >
      IT is hit by name and as an EU member; PL only as a member; US not at all.
    model: int_scenario_loss_rates
    given:
      - input: ref('scenario_shocks')
        format: csv
        rows: |
          scenario,target,sector,loss_rate
          s,IT,all,0.5
          s,eu27,all,0.25
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          IT,true
          PL,true
          US,false
    expect:
      format: csv
      rows: |
        country_code,loss_rate
        IT,0.5
        PL,0.25
