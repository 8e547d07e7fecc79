models:
  - name: systemic_importance
    description: |
      One row per lender of the scenario period: what its failure does to the others, and theirs to it.
      Only lenders with capital figures count among the others.

          contagion index     = Σ_others min(loss, K) / Σ_others K
          vulnerability index = mean over the other triggers of min(loss, K) / K
    data_tests:
      - unique_key:
          name: unique_key_systemic_importance
          arguments:
            columns: [period, country_code]
            as_many_as: from {{ ref('int_scenario_totals') }} where trigger_code is not null
      - fractions:
          arguments: {optional: [contagion_index, vulnerability_index]}
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: contagion_index
        data_type: double
        description: >
          The others' losses over their capital when this system fails, each loss capped at that
          capital.
      - name: vulnerability_index
        data_type: double
        description: >
          Its mean capped loss over its capital, across the other triggers. Null without capital
          figures.
      - name: failures_caused
        data_type: bigint
        description: How many other systems fail after it. Null if no other can react.
      - name: failures_suffered
        data_type: bigint
        description: How many of the other triggers make it fail. Null without capital figures.
      - name: failed_lenders
        data_type: varchar
        description: "{{ doc('scenario_failed_lenders') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_credit_cut') }}"
      - name: capital_shortfall_usd_mn
        data_type: double
        description: "{{ doc('scenario_capital_shortfall') }}"
      - name: rounds
        data_type: integer
        description: "{{ doc('scenario_rounds') }}"
      - name: non_reacting_lenders
        data_type: varchar
        description: "{{ doc('scenario_non_reacting_lenders') }}"
      - name: non_reacting_share
        data_type: double
        description: "{{ doc('scenario_non_reacting_share') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('scenario_filled_share') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: title
        data_type: varchar
        description: "{{ doc('scenario_title') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
      - name: unseen_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_cut') }}"

unit_tests:
  - name: indexes_cap_each_loss_and_leave_out_the_trigger
    description: >
      AT's failure costs BE 20, capped at its 16, and CY 12 of its 48: 28 / 64. JP has no capital
      figures, so it counts only as a trigger.
    model: systemic_importance
    given:
      - input: ref('int_scenario_totals')
        format: csv
        rows: |
          scenario,title,trigger_code,period,failed_lenders,credit_cut_usd_mn,capital_shortfall_usd_mn,rounds,non_reacting_lenders,non_reacting_share,filled_share,unseen_cut_usd_mn
          a,First,AT,2024-Q4,"AT, BE",90,13,5,JP,0.2,0.1,41
          b,Second,BE,2024-Q4,,,,,,,,41
          j,Third,JP,2024-Q4,,,,,,,,41
          n,Fourth,NO,2024-Q4,,,,,,,,41
          s,Named,,2024-Q4,,,,,,,,41
      - input: ref('failure_impacts')
        format: csv
        rows: |
          trigger_code,country_code,loss_usd_mn,tier1_usd_mn,has_failed
          AT,AT,3,8,true
          AT,BE,20,16,true
          AT,CY,12,48,false
          AT,JP,,64,
          BE,AT,1,8,false
          JP,AT,2,8,false
          SE,AT,6,8,false
          JP,BE,4,16,false
    expect:
      format: csv
      rows: |
        scenario,title,period,country_code,contagion_index,vulnerability_index,failures_caused,failures_suffered,failed_lenders,credit_cut_usd_mn,capital_shortfall_usd_mn,rounds,non_reacting_lenders,non_reacting_share,filled_share,unseen_cut_usd_mn
        a,First,2024-Q4,AT,0.4375,0.375,1,0,"AT, BE",90,13,5,JP,0.2,0.1,41
        b,Second,2024-Q4,BE,0.125,0.625,0,1,,,,,,,,41
        j,Third,2024-Q4,JP,0.25,,0,,,,,,,,,41
        n,Fourth,2024-Q4,NO,,,,,,,,,,,,41
