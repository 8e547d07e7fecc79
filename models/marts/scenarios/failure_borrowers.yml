models:
  - name: failure_borrowers
    description: |
      One row per trigger and borrower: the foreign credit that it loses when that system fails.
    data_tests:
      - unique_key:
          name: unique_key_failure_borrowers
          arguments:
            columns: [period, trigger_code, country_code]
            as_many_as: >-
              from {{ ref('int_scenario_borrowers') }}
              semi join (from {{ ref('int_scenario_settings') }} where trigger_code is not null)
              using (scenario)
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: trigger_code
        data_type: varchar
        description: "{{ doc('scenario_trigger_code') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_borrowers_cut') }}"
      - name: credit_cut_to_gdp
        data_type: double
        description: "{{ doc('scenario_credit_cut_to_gdp') }}"
      - name: credit_cut_to_claims
        data_type: double
        description: "{{ doc('scenario_credit_cut_to_claims') }}"
      - name: claims_usd_mn
        data_type: double
        description: "{{ doc('scenario_claims') }}"
      - name: reacting_share
        data_type: double
        description: "{{ doc('scenario_reacting_share') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('scenario_filled_share') }}"
      - name: cut_low
        data_type: double
        description: "{{ doc('record_cut_low') }}"
      - name: cut_high
        data_type: double
        description: "{{ doc('record_cut_high') }}"
      - name: is_beyond_record
        data_type: boolean
        description: "{{ doc('record_is_beyond_record') }}"
      - name: no_band_reason
        data_type: varchar
        description: "{{ doc('record_no_band_reason') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
      - name: unseen_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_cut_to_gdp
        data_type: double
        description: "{{ doc('scenario_unseen_cut_to_gdp') }}"
      - name: unseen_period
        data_type: varchar
        description: "{{ doc('scenario_unseen_period') }}"
      - name: has_large_unseen_cut
        data_type: boolean
        description: "{{ doc('scenario_has_large_unseen_cut') }}"
      - name: few_lenders_react
        data_type: boolean
        description: "{{ doc('scenario_few_lenders_react') }}"

unit_tests:
  - name: a_triggers_cuts_are_published_by_borrower
    description: >
      The named scenario is left out.
    model: failure_borrowers
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code
          s,
          t,AT
      - input: ref('int_scenario_borrowers')
        format: csv
        rows: |
          scenario,period,country_code,credit_cut_usd_mn,credit_cut_to_gdp,credit_cut_to_claims,claims_usd_mn,reacting_share,filled_share,cut_low,cut_high,is_beyond_record,no_band_reason,unseen_cut_usd_mn,unseen_cut_to_gdp,unseen_period,has_large_unseen_cut,few_lenders_react
          s,2024-Q4,CY,1,,,,,,,,,,21,22,2023-Q1,true,false
          t,2024-Q4,BE,20,0.1,0.25,80,0.9,0.3,-0.2,0.6,true,r,21,22,2023-Q1,true,false
    expect:
      format: csv
      rows: |
        period,trigger_code,country_code,credit_cut_usd_mn,credit_cut_to_gdp,credit_cut_to_claims,claims_usd_mn,reacting_share,filled_share,cut_low,cut_high,is_beyond_record,no_band_reason,unseen_cut_usd_mn,unseen_cut_to_gdp,unseen_period,has_large_unseen_cut,few_lenders_react
        2024-Q4,AT,BE,20,0.1,0.25,80,0.9,0.3,-0.2,0.6,true,r,21,22,2023-Q1,true,false
