models:
  - name: int_scenario_cuts
    description: |
      One row per scenario or trigger, lender and borrower, at the steady state.

          credit cut = d_lender × (1 − λ) × claims
    data_tests:
      - unique_key:
          name: unique_key_int_scenario_cuts
          arguments:
            columns: [scenario, lender_code, borrower_code]
            as_many_as: from {{ ref('int_scenario_claims') }}
      - non_negative:
          arguments: {columns: [loss_usd_mn, credit_cut_usd_mn]}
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
      - name: claims_usd_mn
        description: "{{ doc('scenario_claims') }}"
      - name: loss_usd_mn
        description: "{{ doc('scenario_shock_loss') }}"
      - name: credit_cut_usd_mn
        description: "{{ doc('scenario_credit_cut') }}"
      - name: is_interbank_assumed
        description: "{{ doc('scenario_is_interbank_assumed') }}"
      - name: lacks_shocked_sector
        description: "{{ doc('scenario_lacks_shocked_sector') }}"
      - name: exposure_usd_mn
        description: "{{ doc('scenario_exposure') }}"
      - name: downstream_basis
        description: "{{ doc('scenario_downstream_basis') }}"
      - name: failed_bank_loss_usd_mn
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: is_filled
        description: "{{ doc('scenario_is_filled') }}"

unit_tests:
  - name: only_surviving_claims_are_cut
    description: >
      AT ends at d = 0.75 and cuts that much of what is left. BE cannot react, yet loses on failed
      IT.
    model: int_scenario_cuts
    given:
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,period,year,lender_code,borrower_code,claims_usd_mn,exposure_usd_mn,loss_usd_mn,claims_left_usd_mn,loss_on_failure_usd_mn,downstream_basis,is_interbank_assumed,lacks_shocked_sector,is_filled
          s,2024-Q4,2024,AT,IT,100,90,36,60,7,public_split,true,false,false
          s,2024-Q4,2024,BE,IT,50,55,22,30,5,total_only,false,true,false
          s,2024-Q4,2024,IT,AT,20,21,0,19,3,user_table,false,false,true
          t,2023-Q4,2023,AT,IT,10,11,1,9,2,,false,false,false
      - input: ref('int_scenario_rounds')
        format: csv
        rows: |
          scenario,country_code,deleveraging,has_failed,is_steady_state
          s,AT,0.25,false,false
          s,AT,0.75,false,true
          s,IT,1,true,true
    expect:
      format: csv
      rows: |
        scenario,period,year,lender_code,borrower_code,claims_usd_mn,exposure_usd_mn,loss_usd_mn,credit_cut_usd_mn,failed_bank_loss_usd_mn,downstream_basis,is_interbank_assumed,lacks_shocked_sector,is_filled
        s,2024-Q4,2024,AT,IT,100,90,36,45,7,public_split,true,false,false
        s,2024-Q4,2024,BE,IT,50,55,22,,5,total_only,false,true,false
        s,2024-Q4,2024,IT,AT,20,21,0,19,0,user_table,false,false,true
        t,2023-Q4,2023,AT,IT,10,11,1,,0,,false,false,false
