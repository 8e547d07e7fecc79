models:
  - name: int_main_lenders
    description: |
      One row per window and borrower whose change has one lender behind it.

      {{ doc('record_main_lender') }}
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code]}
    columns:
      - name: period
        description: "{{ doc('record_window') }}"
      - name: country_code
        description: "{{ doc('borrower_code') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: quarter
        description: "{{ doc('record_main_lender_quarter') }}"
      - name: start_usd_mn
        description: "{{ doc('record_main_lender_start') }}"
      - name: end_usd_mn
        description: "{{ doc('record_main_lender_end') }}"

unit_tests:
  - name: one_lender_is_behind_over_half_of_a_large_change
    description: >
      EL's claims on CY leap in 2024-Q1, and more in a quarter after the window. AT's on HU fall by
      just a tenth of all claims, but no quarter holds over half of that. Two lenders share MT's rise
      equally, though each is above the net change. LV's change is too small.
    model: int_main_lenders
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn
          2023-Q3,EL,CY,10
          2023-Q4,EL,CY,12
          2024-Q1,EL,CY,24
          2024-Q3,EL,CY,25
          2024-Q4,EL,CY,
          2025-Q4,EL,CY,30
          2026-Q1,EL,CY,90
          2023-Q3,US,CY,6
          2024-Q3,US,CY,9
          2023-Q3,AT,HU,60
          2023-Q4,AT,HU,55
          2024-Q3,AT,HU,50
          2023-Q3,BE,HU,40
          2024-Q3,BE,HU,40
          2023-Q3,AT,MT,1
          2024-Q3,AT,MT,21
          2023-Q3,BE,MT,2
          2024-Q3,BE,MT,22
          2023-Q3,DE,MT,35
          2024-Q3,DE,MT,5
          2023-Q3,SE,LV,100
          2024-Q3,SE,LV,109.5
    expect:
      format: csv
      rows: |
        period,country_code,lender_code,quarter,start_usd_mn,end_usd_mn
        2023-Q3,CY,EL,2024-Q1,12,24
        2023-Q3,HU,AT,,60,50
