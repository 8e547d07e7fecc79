models:
  - name: scenario_bilateral
    description: |
      One row per named scenario, lender and borrower, at the steady state.

          credit cut = d_lender × (1 − λ) × claims
    data_tests:
      - unique_key:
          name: unique_key_scenario_bilateral
          arguments:
            columns: [scenario, lender_code, borrower_code]
            as_many_as: >-
              from {{ ref('int_scenario_claims') }}
              semi join (from {{ ref('int_scenario_settings') }} where trigger_code is null) using
              (scenario)
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: lender_code
        data_type: varchar
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: claims_usd_mn
        data_type: double
        description: "{{ doc('scenario_claims') }}"
      - name: loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_shock_loss') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_credit_cut') }}"
      - name: is_interbank_assumed
        data_type: boolean
        description: "{{ doc('scenario_is_interbank_assumed') }}"
      - name: lacks_shocked_sector
        data_type: boolean
        description: "{{ doc('scenario_lacks_shocked_sector') }}"
      - name: exposure_usd_mn
        data_type: double
        description: "{{ doc('scenario_exposure') }}"
      - name: downstream_basis
        data_type: varchar
        description: "{{ doc('scenario_downstream_basis') }}"
      - name: failed_bank_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: is_filled
        data_type: boolean
        description: "{{ doc('scenario_is_filled') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: scenario_bilateral_leaves_out_triggers
    description: The named scenario is published as it is, and the trigger is not.
    model: scenario_bilateral
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code
          s,
          t,AT
      - input: ref('int_scenario_cuts')
        format: csv
        rows: |
          scenario,period,year,lender_code,borrower_code,claims_usd_mn,loss_usd_mn,credit_cut_usd_mn,is_interbank_assumed,lacks_shocked_sector,exposure_usd_mn,downstream_basis,failed_bank_loss_usd_mn,is_filled
          s,b,2,d,e,5,6,7,true,false,10,l,12,true
          s,,,,,,,,false,true,,,,true
          t,,,,,,,,,,,,,
    expect:
      format: csv
      rows: |
        scenario,period,year,lender_code,borrower_code,claims_usd_mn,loss_usd_mn,credit_cut_usd_mn,is_interbank_assumed,lacks_shocked_sector,exposure_usd_mn,downstream_basis,failed_bank_loss_usd_mn,is_filled
        s,b,2,d,e,5,6,7,true,false,10,l,12,true
        s,,,,,,,,false,true,,,,true
