models:
  - name: int_scenario_unseen
    description: |
      One row per scenario or trigger and missing pair: what its stand-in M would add, with the d of
      the run on published claims. A scenario that fills missing pairs has no rows.

          unseen loss       = λ·M
          unseen total loss = λ·M + γ·f·(1 − λ)·β·M
          unseen cut        = (1 − λ)·d·M

      A stand-in has no sectors, so λ is the loss rate on all of a country.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, lender_code, borrower_code]}
      - non_negative:
          arguments: {columns: [unseen_loss_usd_mn, unseen_cut_usd_mn]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: nearest_period
        description: The quarter that the stand-in is from.
      - name: stand_in_usd_mn
        description: M, the pair's claims in the nearest quarter that has them, in USD millions.
      - name: unseen_loss_usd_mn
        description: "{{ doc('scenario_unseen_loss') }}"
      - name: unseen_cut_usd_mn
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_total_loss_usd_mn
        description: "{{ doc('scenario_unseen_total_loss') }}"

unit_tests:
  - name: a_missing_pair_hides_a_loss_and_a_cut
    description: >
      AT ends at d = 0.5, and IT loses a quarter and fails. JP cannot react. BE's loss is in the user's table.
      CS is gone, while PU is still lent to. t fills its pairs, and u is left out.
    model: int_scenario_unseen
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,period,fill_missing_pairs,loss_on_failed_banks,interbank_share
          s,2024-Q4,false,0.5,0.125
          t,2024-Q4,true,1,0.25
          u,2024-Q4,false,0,0.75
      - input: ref('int_scenario_problems')
        rows: [{scenario: u}]
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,lender_code,borrower_code,exposure_usd_mn
          s,BE,IT,9
          s,JP,PU,3
      - input: ref('int_scenario_rounds')
        format: csv
        rows: |
          scenario,country_code,deleveraging,is_steady_state,has_failed
          s,AT,0.125,false,false
          s,AT,0.5,true,false
          s,BE,1,true,false
          s,IT,1,true,true
          t,AT,0.75,true,false
      - input: ref('int_scenario_loss_rates')
        format: csv
        rows: |
          scenario,country_code,sector,loss_rate
          s,IT,all,0.25
          s,IT,banks,0.875
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_former
          CS,true
          PU,true
          IT,false
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,period,year,creditor_code,country_code,nearest_usd_mn,nearest_period
          consolidated,2024-Q4,2024,AT,IT,80,2023-Q1
          consolidated,2024-Q4,2024,JP,IT,28,2023-Q2
          consolidated,2024-Q4,2024,BE,IT,16,2023-Q3
          consolidated,2024-Q4,2024,AT,CS,50,2006-Q3
          consolidated,2024-Q4,2024,AT,PU,6,2022-Q1
          consolidated,2024-Q3,2024,AT,FR,70,2023-Q1
          banking,2024-Q4,2024,AT,DE,60,2023
    expect:
      format: csv
      rows: |
        scenario,period,year,lender_code,borrower_code,nearest_period,stand_in_usd_mn,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_total_loss_usd_mn
        s,2024-Q4,2024,AT,IT,2023-Q1,80,20,30,23.75
        s,2024-Q4,2024,JP,IT,2023-Q2,28,7,0,8.3125
        s,2024-Q4,2024,BE,IT,2023-Q3,16,0,12,0.75
        s,2024-Q4,2024,AT,PU,2022-Q1,6,0,3,0
