models:
  - name: missing_pairs
    description: |
      One row per dataset, period, creditor and debtor that is missing, with its stand-in.

      A pair is missing in a period if it has no value there, its creditor has a value on another
      country there, and it is positive in some other loaded period. A published zero or negative
      amount is a value. The stand-in is the nearest positive value, the earlier one on a tie.
    data_tests:
      - unique_key:
          name: unique_key_missing_pairs
          arguments:
            columns: [dataset, period, creditor_code, country_code]
            as_many_as: >-
              with cells as (from {{ ref('int_pair_values') }})
              select dataset, creditor_code, period, country_code
              from (select distinct dataset, creditor_code, period from cells)
              natural join (select distinct dataset, creditor_code, country_code from cells where amount_usd_mn > 0)
              except select dataset, creditor_code, period, country_code from cells
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('gap_dataset') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('gap_period') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('creditor_code') }}"
      - name: country_code
        data_type: varchar
        description: The country that owes.
      - name: nearest_usd_mn
        data_type: double
        description: The pair's value in `nearest_period`, in USD millions.
      - name: nearest_period
        data_type: varchar
        description: The nearest period in which the pair is positive.
      - name: years_away
        data_type: double
        description: The time between the two periods, in years. A quarter is 0.25.
      - name: is_notable
        data_type: boolean
        description: >
          The stand-in is over 5% of all that is published on the debtor in the period. A country's
          summary names its missing creditors if any is notable.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: the_nearest_positive_value_stands_in
    description: >
      SE reports on EE every year. Its claim on LV is missing in 2017 (only later values), 2020 (a
      tie), 2023 (2024 is nearer than 2021, and the zero of 2022 stands in for nothing) and 2026. LT
      is never positive. DE, and SE in the other dataset, report in one year only.
    model: missing_pairs
    given:
      - input: ref('int_pair_values')
        format: csv
        rows: |
          dataset,period,year,ends_at,creditor_code,country_code,amount_usd_mn
          banking,2017,2017,2018,SE,EE,-1
          banking,2019,2019,2020,SE,EE,2
          banking,2020,2020,2021,SE,EE,3
          banking,2021,2021,2022,SE,EE,4
          banking,2022,2022,2023,SE,EE,5
          banking,2023,2023,2024,SE,EE,6
          banking,2024,2024,2025,SE,EE,7
          banking,2026,2026,2027,SE,EE,8
          banking,2019,2019,2020,SE,LV,30
          banking,2021,2021,2022,SE,LV,20
          banking,2022,2022,2023,SE,LV,0
          banking,2024,2024,2025,SE,LV,40
          banking,2024,2024,2025,SE,LT,0
          banking,2020,2020,2021,DE,LV,50
          banking,2023,2023,2024,FI,LV,55
          portfolio,2020,2020,2021,SE,LV,60
          consolidated,2023-Q4,2023,2024,SE,LV,70
          consolidated,2024-Q1,2024,2024.25,SE,EE,80
    expect:
      format: csv
      rows: |
        dataset,period,year,creditor_code,country_code,nearest_usd_mn,nearest_period,years_away
        banking,2017,2017,SE,LV,30,2019,2
        banking,2020,2020,SE,LV,30,2019,1
        banking,2023,2023,SE,LV,40,2024,1
        banking,2026,2026,SE,LV,40,2024,2
        consolidated,2023-Q4,2023,SE,EE,80,2024-Q1,0.25
        consolidated,2024-Q1,2024,SE,LV,70,2023-Q4,0.25

  - name: each_pair_has_its_own_stand_in
    description: >
      Three pairs of one dataset and one of another are missing in 2022. Each has only later values,
      and another pair's are nearer.
    model: missing_pairs
    given:
      - input: ref('int_pair_values')
        format: csv
        rows: |
          dataset,period,year,ends_at,creditor_code,country_code,amount_usd_mn
          banking,2022,2022,2023,SE,NO,0
          banking,2022,2022,2023,FI,NO,0
          portfolio,2022,2022,2023,SE,NO,0
          portfolio,2023,2023,2024,SE,LV,0.5
          banking,2024,2024,2025,FI,LV,2
          banking,2025,2025,2026,SE,LV,3
          banking,2025,2025,2026,SE,EE,4
    expect:
      format: csv
      rows: |
        dataset,period,creditor_code,country_code,nearest_usd_mn
        portfolio,2022,SE,LV,0.5
        banking,2022,FI,LV,2
        banking,2022,SE,LV,3
        banking,2022,SE,EE,4

  - name: a_stand_in_is_notable_beside_both_channels
    description: >
      In 2024 LV owes 60 to banks and 40 in securities, so SE's 5.1 is notable and FI's 5 is not.
      Nothing is published on EE.
    model: missing_pairs
    given:
      - input: ref('int_pair_values')
        format: csv
        rows: |
          dataset,period,year,ends_at,creditor_code,country_code,amount_usd_mn
          banking,2023,2023,2024,SE,LV,5.1
          banking,2023,2023,2024,FI,LV,5
          banking,2023,2023,2024,FI,EE,0.25
          banking,2024,2024,2025,SE,NO,0
          banking,2024,2024,2025,FI,NO,0
          banking,2024,2024,2025,DE,LV,60
          banking,2024,2024,2025,FR,LV,-30
          portfolio,2024,2024,2025,US,LV,40
          consolidated,2024-Q4,2024,2025,DE,LV,700
    expect:
      format: csv
      rows: |
        creditor_code,country_code,is_notable
        SE,LV,true
        FI,LV,false
        FI,EE,true
