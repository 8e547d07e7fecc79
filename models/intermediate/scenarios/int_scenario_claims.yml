models:
  - name: int_scenario_claims
    description: |
      One row per scenario, lender and borrower: the claim, its part on banks and its loss.

      A shock to one sector takes the same share of the downstream exposure as it does of the claims.
    data_tests:
      - unique_key:
          name: unique_key_int_scenario_claims
          arguments:
            columns: [scenario, lender_code, borrower_code]
            as_many_as: >-
              with run as (from {{ ref('int_scenario_settings') }}
              anti join {{ ref('int_scenario_problems') }} using (scenario))
              select scenario, lender_code, borrower_code from run join
              {{ ref('int_bank_claims_filled') }} using (period)
              where claims_usd_mn is not null and (fill_missing_pairs or not is_filled)
              union select scenario, lender_code, borrower_code from run join
              {{ ref('int_downstream_pairs') }} using (period)
              where scenario_exposure = 'downstream' and exposure_usd_mn is not null and
              (fill_missing_pairs or not is_filled)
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
      - name: exposure_usd_mn
        description: "{{ doc('scenario_exposure') }}"
      - name: downstream_basis
        description: "{{ doc('scenario_downstream_basis') }}"
      - name: is_filled
        description: "{{ doc('scenario_is_filled') }}"
      - name: interbank_usd_mn
        description: B, the claims on banks, in USD millions.
      - name: is_interbank_assumed
        description: "{{ doc('scenario_is_interbank_assumed') }}"
      - name: loss_usd_mn
        description: "{{ doc('scenario_shock_loss') }}"
      - name: claims_left_usd_mn
        description: The claims that the shock leaves, in USD millions.
      - name: loss_on_failure_usd_mn
        description: >
          γ·(1 − λ)·B, the further loss should the borrower's banks fail, in USD millions.
      - name: lacks_shocked_sector
        description: "{{ doc('scenario_lacks_shocked_sector') }}"

unit_tests:
  - name: losses_follow_countries_sectors_and_the_exposure
    description: >
      In s, AT on IT loses 0.25 × 128, and a further 0.25 × 16 + 0.5 × 40 + 0.125 × 56 by sector.
      Its sectors on FR exceed the total. BE and DK lack sectors and are flagged. In t the shock
      falls on the downstream exposure, which DE has without any published claim. Only u takes
      stand-ins.
    model: int_scenario_claims
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,period,interbank_share,loss_on_failed_banks,scenario_exposure,fill_missing_pairs
          s,2024-Q4,0.125,0.5,claims,false
          t,2024-Q4,0.25,0.75,downstream,false
          u,2023-Q4,0.5,1,downstream,true
      - input: ref('int_bank_claims_filled')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,claims_on_banks_usd_mn,claims_on_officials_usd_mn,claims_on_private_usd_mn,is_filled
          2024-Q4,2024,AT,FR,32,20,10,6,false
          2024-Q4,2024,AT,IT,128,16,40,56,false
          2024-Q4,2024,BE,IT,96,,,,false
          2024-Q4,2024,CY,IT,48,,,,true
          2024-Q4,2024,DE,IT,,5,,,false
          2024-Q4,2024,DK,IT,80,8,,24,false
          2023-Q4,2023,AT,US,7,,,,true
          2023-Q4,2023,BE,US,11,3,,,false
      - input: ref('int_downstream_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,exposure_usd_mn,basis,is_filled
          2024-Q4,2024,AT,IT,64,public_split,false
          2024-Q4,2024,CY,IT,56,total_only,true
          2024-Q4,2024,DE,IT,24,user_table,false
          2024-Q4,2024,EE,IT,,,false
          2023-Q4,2023,AT,US,9,total_only,true
      - input: ref('int_scenario_loss_rates')
        format: csv
        rows: |
          scenario,country_code,sector,loss_rate
          s,FR,banks,1
          s,FR,officials,1
          s,FR,private,1
          s,IT,all,0.25
          s,IT,banks,0.5
          s,IT,officials,0.75
          s,IT,private,0.375
          t,IT,all,0.5
          t,IT,officials,0.25
          t,FR,officials,0.5
      - input: ref('int_scenario_problems')
        rows: []
    expect:
      format: csv
      rows: |
        scenario,period,year,lender_code,borrower_code,claims_usd_mn,exposure_usd_mn,downstream_basis,is_filled,interbank_usd_mn,is_interbank_assumed,loss_usd_mn,claims_left_usd_mn,loss_on_failure_usd_mn,lacks_shocked_sector
        s,2024-Q4,2024,AT,FR,32,32,,false,20,false,32,0,0,false
        s,2024-Q4,2024,AT,IT,128,128,,false,16,false,63,65,4,false
        s,2024-Q4,2024,BE,IT,96,96,,false,12,true,24,72,4.5,true
        s,2024-Q4,2024,DK,IT,80,80,,false,8,false,25,55,2,true
        t,2024-Q4,2024,AT,FR,32,32,,false,20,false,5,27,15,false
        t,2024-Q4,2024,AT,IT,128,64,public_split,false,16,false,32,64,6,false
        t,2024-Q4,2024,BE,IT,96,96,,false,24,true,48,48,9,false
        t,2024-Q4,2024,DE,IT,,24,user_table,false,,true,12,,,false
        t,2024-Q4,2024,DK,IT,80,80,,false,8,false,40,40,3,false
        u,2023-Q4,2023,AT,US,7,9,total_only,true,3.5,true,0,7,3.5,false
        u,2023-Q4,2023,BE,US,11,11,,false,3,false,0,11,3,false
