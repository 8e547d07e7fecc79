models:
  - name: int_scenario_claims
    description: |
      One row per scenario, lender and borrower: the claim, its part on banks and its loss.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, lender_code, borrower_code]}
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
        description: Guarantor-basis claims, in USD millions.
      - name: interbank_usd_mn
        description: B, the claims on banks, in USD millions.
      - name: is_interbank_assumed
        description: No claims on banks are published for the pair, so β stands in.
      - name: loss_usd_mn
        description: Claims lost to the shock, in USD millions.
      - name: lacks_shocked_sector
        description: >
          A shock hits a sector for which the pair has no published claims, so that loss is left
          out.

unit_tests:
  - name: losses_follow_countries_and_sectors
    description: >
      AT on IT loses 0.25 × 100, and a further 0.5 of its 40 on officials. BE has no sector split:
      it is flagged, and β gives its claims on banks.
    model: int_scenario_claims
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,period,interbank_share
          s,2024-Q4,0.125
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn,claims_on_banks_usd_mn,claims_on_officials_usd_mn
          2024-Q4,AT,IT,100,10,40
          2024-Q4,BE,IT,100,,
      - input: ref('int_scenario_loss_rates')
        format: csv
        rows: |
          scenario,country_code,sector,loss_rate
          s,IT,all,0.25
          s,IT,officials,0.75
      - input: ref('int_scenario_problems')
        rows: []
    expect:
      format: csv
      rows: |
        lender_code,interbank_usd_mn,loss_usd_mn,is_interbank_assumed,lacks_shocked_sector
        AT,10,45,false,false
        BE,12.5,25,true,true
