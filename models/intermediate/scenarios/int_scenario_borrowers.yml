models:
  - name: int_scenario_borrowers
    description: |
      One row per scenario or trigger and borrower: the foreign credit that it loses.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, country_code]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: credit_cut_usd_mn
        description: "{{ doc('scenario_borrowers_cut') }}"
      - name: credit_cut_to_gdp
        description: "{{ doc('scenario_credit_cut_to_gdp') }}"
      - name: credit_cut_to_claims
        description: "{{ doc('scenario_credit_cut_to_claims') }}"
      - name: claims_usd_mn
        description: "{{ doc('scenario_claims') }}"
      - name: loss_usd_mn
        description: "{{ doc('scenario_shock_loss') }}"
      - name: reacting_share
        description: "{{ doc('scenario_reacting_share') }}"
      - name: filled_share
        description: "{{ doc('scenario_filled_share') }}"
      - name: cut_low
        description: "{{ doc('record_cut_low') }}"
      - name: cut_high
        description: "{{ doc('record_cut_high') }}"
      - name: is_beyond_record
        description: "{{ doc('record_is_beyond_record') }}"
      - name: no_band_reason
        description: "{{ doc('record_no_band_reason') }}"
      - name: unseen_cut_usd_mn
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_cut_to_gdp
        description: "{{ doc('scenario_unseen_cut_to_gdp') }}"
      - name: unseen_period
        description: "{{ doc('scenario_unseen_period') }}"
      - name: has_large_unseen_cut
        description: "{{ doc('scenario_has_large_unseen_cut') }}"
      - name: few_lenders_react
        description: "{{ doc('scenario_few_lenders_react') }}"

unit_tests:
  - name: cuts_add_up_by_borrower
    description: >
      Two lenders cut 30 and 2 from IT, over GDP 128. A third, with 96 of the claims, cannot react.
      FR has neither a reacting lender nor GDP, nor a range yet. HU's band stops at all of its
      claims. MT has no published claims to class, and its cut is just within the record.
    model: int_scenario_borrowers
    given:
      - input: ref('int_scenario_unseen')
        rows: []
      - input: ref('int_scenario_cuts')
        format: csv
        rows: |
          scenario,period,year,borrower_code,claims_usd_mn,loss_usd_mn,credit_cut_usd_mn,is_filled
          s,2024-Q4,2024,IT,144,9,30,false
          s,2024-Q4,2024,IT,16,1,2,true
          s,2024-Q4,2024,IT,96,5,,false
          s,2024-Q4,2024,FR,7,3,,false
          s,2024-Q4,2024,HU,64,0,17,false
          s,2024-Q4,2024,MT,4,0,1,false
      - input: ref('funding_at_risk')
        format: csv
        rows: |
          period,country_code,size_class,borrower_part_p05,borrower_part_p95,claims_usd_mn
          2024-Q4,IT,big,-0.25,0.5,240
          2024-Q3,IT,big,-0.5,0.75,230
          2024-Q4,FR,small,,,7
          2024-Q4,HU,middle,-0.875,0.125,64
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,crisis_probability
          2024,IT,128,0.001
          2023,IT,120,0.002
    expect:
      format: csv
      rows: |
        scenario,period,country_code,credit_cut_usd_mn,credit_cut_to_gdp,credit_cut_to_claims,claims_usd_mn,loss_usd_mn,reacting_share,filled_share,cut_low,cut_high,is_beyond_record,no_band_reason
        s,2024-Q4,IT,32,0.25,0.125,256,15,0.625,0.0625,-0.375,0.375,false,
        s,2024-Q4,FR,0,,0,7,3,0,0,,,false,too little history
        s,2024-Q4,HU,17,,0.265625,64,0,1,0,0.140625,1,true,
        s,2024-Q4,MT,1,,0.25,4,0,1,0,,,false,claims under 1 bn

  - name: a_large_unseen_cut_and_few_reacting_lenders_are_flagged
    description: >
      SK's unseen cut is just a quarter of its published one, and DE's just less. GL has no published
      claims and just 100 unseen, and TV too little for a row. Lenders that can react hold just 90% of
      the claims on SK.
    model: int_scenario_borrowers
    given:
      - input: ref('int_scenario_cuts')
        format: csv
        rows: |
          scenario,period,year,borrower_code,claims_usd_mn,credit_cut_usd_mn
          s,2024-Q4,2024,SK,900,640
          s,2024-Q4,2024,SK,100,
          s,2024-Q4,2024,DE,890,801
          s,2024-Q4,2024,DE,110,
          s,2024-Q4,2024,FR,70,7
      - input: ref('int_scenario_unseen')
        format: csv
        rows: |
          scenario,period,year,lender_code,borrower_code,nearest_period,unseen_cut_usd_mn
          s,2024-Q4,2024,AT,SK,2024-Q1,40
          s,2024-Q4,2024,IT,SK,2023-Q1,120
          s,2024-Q4,2024,IT,DE,2023-Q2,200
          s,2024-Q4,2024,IT,GL,2023-Q3,100
          s,2024-Q4,2024,IT,TV,2023-Q4,99
          s,2024-Q4,2024,JP,FR,2022-Q4,0
      - input: ref('funding_at_risk')
        rows: []
      - input: ref('country_risk_inputs')
        rows: [{year: 2024, country_code: SK, gdp_usd_mn: 1280}]
    expect:
      format: csv
      rows: |
        country_code,credit_cut_usd_mn,unseen_cut_usd_mn,unseen_cut_to_gdp,unseen_period,has_large_unseen_cut,few_lenders_react
        SK,640,160,0.125,2023-Q1,true,false
        DE,801,200,,2023-Q2,false,true
        GL,0,100,,2023-Q3,true,
        FR,7,0,,,false,false
