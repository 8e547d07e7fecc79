models:
  - name: scenario_bilateral
    description: |
      One row per scenario, lender and borrower, at the steady state.

          credit cut = d_lender × (claims − loss)
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, lender_code, borrower_code]}
      - non_negative:
          arguments:
            columns: [loss_usd_mn, credit_cut_usd_mn]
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
        description: Guarantor-basis claims, in USD millions.
      - name: loss_usd_mn
        data_type: double
        description: Claims lost to the shock, in USD millions.
      - name: credit_cut_usd_mn
        data_type: double
        description: Credit withdrawn, in USD millions. Null if the lender cannot react.
      - name: is_interbank_assumed
        data_type: boolean
        description: No claims on banks are published for the pair, so β stands in.
      - name: lacks_shocked_sector
        data_type: boolean
        description: >
          A shock hits a sector for which the pair has no published claims, so that loss is left
          out.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: only_surviving_claims_are_cut
    description: >
      AT ends at d = 0.5 and cuts half of the 60 that is left. BE cannot react.
    model: scenario_bilateral
    given:
      - input: ref('int_scenario_claims')
        format: csv
        rows: |
          scenario,lender_code,borrower_code,claims_usd_mn,loss_usd_mn
          s,AT,IT,100,40
          s,BE,IT,100,40
      - input: ref('scenario_rounds')
        format: csv
        rows: |
          scenario,round,country_code,deleveraging
          s,1,AT,0.25
          s,2,AT,0.5
    expect:
      format: csv
      rows: |
        lender_code,credit_cut_usd_mn
        AT,30
        BE,
