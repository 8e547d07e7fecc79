models:
  - name: lender_growth
    description: |
      One row per quarter and lender: how its foreign claims moved since the quarter before, over the
      borrowers that it names in both.

      A lender *jumps* if that growth is more than 0.25 from the median lender's. Most jumps are changes
      in which banks report, as when a bank moves its head office to another country.
    data_tests:
      - unique_key:
          name: unique_key_lender_growth
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, lender_code from (
              select *, left(period, 4)::integer * 4 + right(period, 1)::integer as quarter
              from {{ ref('int_bank_claims') }} where claims_usd_mn > 0 qualify count(*) over (
              partition by lender_code, borrower_code order by quarter
              range between 1 following and 1 following) > 0)
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('lender_code') }}"
      - name: growth
        data_type: double
        description: The growth of its matched claims over the quarter.
      - name: median_growth
        data_type: double
        description: The median of that growth over lenders.
      - name: is_jump
        data_type: boolean
        description: Its growth is more than 0.25 from the median.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_lender_far_from_the_median_jumps
    description: >
      The median of 2024-Q1 is SE's 0.125. AT and DE jump, and FR is just at the limit. AT's new
      claim on MT, its lost one on CY and the pair without claims are not matched, and nor is SE
      across its gap.
    model: lender_growth
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn
          2023-Q4,AT,IT,48
          2023-Q4,AT,HU,16
          2023-Q4,AT,CY,7
          2023-Q4,AT,LV,
          2023-Q4,DE,IT,128
          2023-Q4,FR,IT,8
          2023-Q4,SE,IT,32
          2023-Q4,US,IT,256
          2024-Q1,AT,IT,60
          2024-Q1,AT,HU,29
          2024-Q1,AT,MT,9
          2024-Q1,AT,LV,5
          2024-Q1,DE,IT,56
          2024-Q1,FR,IT,11
          2024-Q1,SE,IT,36
          2024-Q1,US,IT,240
          2024-Q2,US,IT,480
          2024-Q3,SE,IT,99
    expect:
      format: csv
      rows: |
        period,country_code,growth,median_growth,is_jump
        2024-Q1,AT,0.390625,0.125,true
        2024-Q1,DE,-0.5625,0.125,true
        2024-Q1,FR,0.375,0.125,false
        2024-Q1,SE,0.125,0.125,false
        2024-Q1,US,-0.0625,0.125,false
        2024-Q2,US,1,1,false
