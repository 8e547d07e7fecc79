models:
  - name: debt_holders
    description: |
      Who holds a country's whole external debt, as its summary shows it. Each year and country has
      a row for each of its five largest creditor countries, and one each for the other countries,
      the multilateral lenders and the unnamed rest. `broad_creditors` has every country.
    data_tests:
      - unique_key:
          name: unique_key_debt_holders
          arguments:
            columns: [year, country_code, place]
            as_many_as: >
              select distinct year, country_code, least(row_number() over (partition by year, country_code), 6)
              from {{ ref('broad_creditors') }}
              union all select year, country_code, 7 from {{ ref('debt_coverage') }} where multilateral_usd_mn > 0
              union all select year, country_code, 8 from {{ ref('debt_coverage') }} where unnamed_usd_mn > 1e-6
      - sums_to_one:
          arguments: {columns: [share], within: [year, country_code]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: place
        data_type: bigint
        description: >
          1 to 5 for the largest countries, 6 for the others, 7 for multilateral lenders and 8 for
          the rest.
      - name: holder_kind
        data_type: varchar
        description: >
          `country`, `other countries`, `multilateral` or `unnamed`.
      - name: creditor_code
        data_type: varchar
        description: The country's code. Null for the other kinds.
      - name: holder
        data_type: varchar
        description: The row's name.
      - name: held_usd_mn
        data_type: double
        description: >
          What it holds, in USD millions. Bonds held by banks count twice among the countries, so
          the unnamed rest is too low by `overlap_usd_mn` of `debt_coverage`.
      - name: share
        data_type: double
        description: Its share of all the rows of the year and country.
      - name: is_share_of_debt
        data_type: boolean
        description: >
          The rows add up to the external debt. False if no total is loaded or the named amounts
          exceed it: `share` is then of the named amounts.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: holders_add_up_to_the_debt_or_else_to_what_is_named
    description: >
      PK has seven creditors, of which the fifth and sixth tie. LR's named debt exceeds its total,
      and MT has none. Its rest of 2023 is only rounding. Nobody is named for ZM.
    model: debt_holders
    given:
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code,creditor_code,total_usd_mn,rank,banking_usd_mn
          2024,PK,CN,64,1,0.5
          2024,PK,SA,32,2,
          2024,PK,JP,16,3,
          2024,PK,FR,8,4,
          2024,PK,US,3,5,
          2024,PK,GB,3,5,
          2024,PK,DE,1,7,
          2024,LR,JP,30,1,
          2024,MT,DE,5,1,
          2023,MT,FR,6,1,
      - input: ref('debt_coverage')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,multilateral_usd_mn,unnamed_usd_mn,is_total_exceeded
          2024,PK,256,33,96,false
          2024,LR,12,2,0,true
          2024,MT,,,,
          2023,MT,6,,1e-14,false
          2024,ZM,9,,9,
      - input: ref('countries')
        format: csv
        rows: |
          country_code,name
          CN,China
          SA,Saudi Arabia
          JP,Japan
          FR,France
          US,United States
          GB,United Kingdom
          DE,Germany
    expect:
      format: csv
      rows: |
        year,country_code,place,holder_kind,creditor_code,holder,held_usd_mn,share,is_share_of_debt
        2024,PK,1,country,CN,China,64,0.25,true
        2024,PK,2,country,SA,Saudi Arabia,32,0.125,true
        2024,PK,3,country,JP,Japan,16,0.0625,true
        2024,PK,4,country,FR,France,8,0.03125,true
        2024,PK,5,country,GB,United Kingdom,3,0.01171875,true
        2024,PK,6,other countries,,2 other countries,4,0.015625,true
        2024,PK,7,multilateral,,Multilateral lenders,33,0.12890625,true
        2024,PK,8,unnamed,,No named holder,96,0.375,true
        2024,LR,1,country,JP,Japan,30,0.9375,false
        2024,LR,7,multilateral,,Multilateral lenders,2,0.0625,false
        2024,MT,1,country,DE,Germany,5,1,false
        2023,MT,1,country,FR,France,6,1,true
        2024,ZM,8,unnamed,,No named holder,9,1,true
