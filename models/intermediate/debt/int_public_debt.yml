models:
  - name: int_public_debt
    description: |
      One row per year, debtor country, series and creditor of International Debt Statistics. What
      the creditors fall short of the series' total is added to `unnamed`.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, item, area_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: item
        description: The series, as in `stg_world_bank__public_debt`.
      - name: creditor_kind
        description: "{{ doc('creditor_kind') }}"
      - name: area_code
        description: The creditor's code in `area_codes`, or `unnamed`.
      - name: debt_usd_mn
        description: What is owed, in USD millions.
      - name: flaw
        description: >
          Why the debtor's creditors of that year cannot be taken as complete: `no total`, `few
          creditors` or `creditors exceed total`. Null if they can.

unit_tests:
  - name: creditors_get_a_kind_and_debtors_a_flaw
    description: >
      LK's unnamed lenders are itself, several lenders, an unknown code and a shortfall of 8. PK
      lacks one series' total. AO's creditors hold under half of it, and KE's just half. ZM's exceed
      it, and GH's by under 1%.
    model: int_public_debt
    given:
      - input: ref('stg_world_bank__public_debt')
        format: csv
        rows: |
          year,item,debtor_code,debtor_kind,creditor_code,creditor_kind,debt_usd_mn,outcome
          2024,bilateral,LK,country,CN,country,33,kept
          2024,bilateral,LK,country,CN,country,900,superseded
          2024,bilateral,LK,country,JP,country,800,doubted load
          2024,bilateral,LK,country,LK,country,1,own country
          2024,bilateral,LK,country,IDS994,residual,2,residual
          2024,bilateral,LK,country,IDS555,unknown,4,unknown code
          2024,bilateral,LK,country,WLD,aggregate,48,aggregate
          2024,multilateral,LK,country,IDS894,multilateral,3,kept
          2024,multilateral,LK,country,IDS910,multilateral,7,kept
          2024,multilateral,LK,country,WLD,aggregate,10,aggregate
          2024,bonds,LK,country,IDSBND,residual,5,residual
          2024,bonds,LK,country,WLD,aggregate,5,aggregate
          2023,bonds,LK,country,WLD,aggregate,6,aggregate
          2024,bilateral,LMY,aggregate,CN,country,700,aggregate
          2024,bilateral,PK,country,CN,country,9,kept
          2024,bilateral,PK,country,WLD,aggregate,9,aggregate
          2024,bonds,PK,country,IDSBND,residual,11,residual
          2024,bilateral,AO,country,CN,country,12,kept
          2024,bilateral,AO,country,WLD,aggregate,12,aggregate
          2024,bonds,AO,country,WLD,aggregate,13,aggregate
          2024,bilateral,KE,country,CN,country,14,kept
          2024,bilateral,KE,country,WLD,aggregate,20,aggregate
          2024,bonds,KE,country,IDSBND,residual,2,residual
          2024,bonds,KE,country,WLD,aggregate,12,aggregate
          2024,bilateral,ZM,country,CN,country,52,kept
          2024,bilateral,ZM,country,WLD,aggregate,50,aggregate
          2024,bonds,ZM,country,IDSBND,residual,49,residual
          2024,bonds,ZM,country,WLD,aggregate,49,aggregate
          2024,bilateral,GH,country,CN,country,101,kept
          2024,bilateral,GH,country,WLD,aggregate,100,aggregate
    expect:
      format: csv
      rows: |
        year,country_code,item,creditor_kind,area_code,debt_usd_mn,flaw
        2024,LK,bilateral,country,CN,33,
        2024,LK,bilateral,unnamed,unnamed,15,
        2024,LK,multilateral,multilateral,IDS910,10,
        2024,LK,bonds,bondholders,IDSBND,5,
        2023,LK,bonds,unnamed,unnamed,6,few creditors
        2024,PK,bilateral,country,CN,9,no total
        2024,PK,bonds,bondholders,IDSBND,11,no total
        2024,AO,bilateral,country,CN,12,few creditors
        2024,AO,bonds,unnamed,unnamed,13,few creditors
        2024,KE,bilateral,country,CN,14,
        2024,KE,bilateral,unnamed,unnamed,6,
        2024,KE,bonds,bondholders,IDSBND,2,
        2024,KE,bonds,unnamed,unnamed,10,
        2024,ZM,bilateral,country,CN,52,creditors exceed total
        2024,ZM,bonds,bondholders,IDSBND,49,creditors exceed total
        2024,GH,bilateral,country,CN,101,

  - name: creditors_are_held_against_the_total_of_all_series
    description: >
      ET's creditors exceed the total by just over 1%, and UG's fall just short of half. In TZ one
      series is far over and one far short, but the sum is right. A year is judged by itself.
    model: int_public_debt
    given:
      - input: ref('stg_world_bank__public_debt')
        format: csv
        rows: |
          year,item,debtor_code,debtor_kind,creditor_code,creditor_kind,debt_usd_mn,outcome
          2024,bilateral,ET,country,CN,country,10101,kept
          2024,bilateral,ET,country,WLD,aggregate,10000,aggregate
          2023,bilateral,ET,country,CN,country,90000,kept
          2023,bilateral,ET,country,WLD,aggregate,90000,aggregate
          2024,bilateral,UG,country,CN,country,499,kept
          2024,bilateral,UG,country,WLD,aggregate,1000,aggregate
          2024,bilateral,TZ,country,CN,country,30,kept
          2024,bilateral,TZ,country,WLD,aggregate,20,aggregate
          2024,other_private,TZ,country,JP,country,2,kept
          2024,other_private,TZ,country,WLD,aggregate,12,aggregate
    expect:
      format: csv
      rows: |
        year,country_code,area_code,flaw
        2024,ET,CN,creditors exceed total
        2023,ET,CN,
        2024,UG,CN,few creditors
        2024,UG,unnamed,few creditors
        2024,TZ,CN,
        2024,TZ,JP,
        2024,TZ,unnamed,
