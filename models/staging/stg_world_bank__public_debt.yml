sources:
  - name: raw
    tables:
      - name: world_bank_ids
        description: |
          Public and publicly guaranteed debt by creditor. Source: World Bank, International Debt
          Statistics (CC BY 4.0). A blank cell is kept only if it replaces a figure.

          {{ doc('raw_cells') }}

models:
  - name: stg_world_bank__public_debt
    description: |
      One row per load, year, series, debtor and creditor: public and publicly guaranteed debt.

      Editions move debt between creditors, so they are never merged cell by cell. Where a later
      load of another edition has any figure for a debtor's year, all earlier figures for it are
      `superseded`. One edition may come in many files, and no file names its edition. So two
      loads are of different editions if they give one cell two values, or if their creditors
      together exceed a total. So are any other two that end in the same two years as those.
      Editions that overlap nowhere, such as one series of each, cannot be told apart.

      A load of up to 50 figures is a correction, and changes only its own cells. It is an edition
      all the same if it gives a total and most of the figures of its debtors' years, or if it ends
      in a later year and gives a total or a new creditor.
    config:
      meta:
        audit: {period: year, from_code: creditor_code, to_code: debtor_code, value: debt_usd_mn}
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, item, debtor_code, creditor_code]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: item
        description: >
          `bilateral`, `multilateral`, `bonds`, `commercial_banks` or `other_private`.
      - name: debtor_code
        description: The area whose government owes or guarantees the debt.
      - name: debtor_kind
        description: Whether the debtor is a `country`, an `aggregate` or `unknown`.
      - name: creditor_code
        description: A country, `WLD` for the total, or `IDS` and the World Bank's code.
      - name: creditor_kind
        description: Its `kind` in `area_codes`, or `unknown`.
      - name: debt_usd_mn
        description: What is owed, in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"

unit_tests:
  - name: a_later_edition_takes_a_debtors_whole_year
    description: >
      Load 5 contradicts load 1. So the files that end in 2022, as that one does, give way wherever
      it has a figure, and load 3, which ends with it in 2024, does not. RU and 2021 are only in the
      old edition. Load 6 contradicts nothing, and load 7 is doubted.
    model: stg_world_bank__public_debt
    given:
      - input: source('raw', 'world_bank_ids')
        format: csv
        rows: |
          load_id,item,reporter,counterpart,period,value
          1,bilateral,IN,CN,2021,10
          1,bilateral,IN,CN,2022,11
          1,bilateral,PK,JP,2022,2
          1,bilateral,RU,CN,2022,0
          2,other_private,IN,JP,2021,0.5
          2,other_private,IN,JP,2022,4
          2,other_private,RU,JP,2022,1
          3,commercial_banks,IN,JP,2022,3
          3,commercial_banks,IN,JP,2024,13
          4,bonds,IN,JP,2022,12
          5,bilateral,IN,CN,2022,9
          5,bilateral,IN,CN,2024,7
          5,bilateral,PK,CN,2022,5
          6,bonds,PK,JP,2022,6
          6,bonds,PK,JP,2023,8
          7,bilateral,IN,CN,2022,99
      - input: ref('stg_findep__doubted_loads')
        format: csv
        rows: |
          load_id
          7
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind
          CN,CN,country
          IN,IN,country
          JP,JP,country
          PK,PK,country
          RU,RU,country
    expect:
      format: csv
      rows: |
        load_id,item,debtor_code,creditor_code,year,debt_usd_mn,outcome
        1,bilateral,IN,CN,2021,10,kept
        1,bilateral,IN,CN,2022,11,superseded
        1,bilateral,PK,JP,2022,2,superseded
        1,bilateral,RU,CN,2022,0,kept
        2,other_private,IN,JP,2021,0.5,kept
        2,other_private,IN,JP,2022,4,superseded
        2,other_private,RU,JP,2022,1,kept
        3,commercial_banks,IN,JP,2022,3,kept
        3,commercial_banks,IN,JP,2024,13,kept
        4,bonds,IN,JP,2022,12,superseded
        5,bilateral,IN,CN,2022,9,kept
        5,bilateral,IN,CN,2024,7,kept
        5,bilateral,PK,CN,2022,5,kept
        6,bonds,PK,JP,2022,6,kept
        6,bonds,PK,JP,2023,8,kept
        7,bilateral,IN,CN,2022,99,doubted load

  - name: creditors_that_do_not_fit_one_total_are_of_two_editions
    description: >
      AO's and ZM's debt has moved to another creditor. PK's two files agree, and together just fill
      the total. KE's have no total to exceed. IN's and LK's later files have no total and no later
      year, so they are corrections.
    model: stg_world_bank__public_debt
    given:
      - input: source('raw', 'world_bank_ids')
        format: csv
        rows: |
          load_id,item,reporter,counterpart,period,value
          1,bilateral,IN,CN,2020,10
          1,bilateral,IN,WLD,2020,10
          1,bonds,IN,JP,2020,1
          2,bilateral,IN,JP,2020,0.5
          3,bilateral,PK,CN,2020,4
          3,bilateral,PK,JP,2020,3
          3,bilateral,PK,FR,2020,2
          3,bilateral,PK,WLD,2020,14
          3,bonds,PK,JP,2020,30
          3,bilateral,PK,JP,2019,40
          3,bonds,PK,DE,2020,0.25
          3,bilateral,PK,DE,2019,0.75
          3,bilateral,GH,DE,2020,0.125
          4,bonds,PK,DE,2020,0.25
          4,bilateral,PK,DE,2019,0.75
          4,bilateral,GH,DE,2020,0.125
          4,bilateral,PK,JP,2020,3
          4,bilateral,PK,FR,2020,2
          4,bilateral,PK,DE,2020,5
          4,bilateral,PK,WLD,2020,14
          5,bilateral,LK,CN,2020,2
          5,bilateral,LK,FR,2020,7
          5,bilateral,LK,JP,2020,1
          6,bilateral,LK,CN,2020,2.5
          6,bilateral,LK,FR,2020,7
          7,bilateral,AO,CN,2020,2
          7,bilateral,AO,FR,2020,3
          7,bilateral,AO,DE,2020,1
          8,bilateral,AO,JP,2020,3
          8,bilateral,AO,DE,2020,1
          8,bilateral,AO,WLD,2020,8
          9,bilateral,ZM,CN,2020,6
          9,bilateral,ZM,WLD,2020,11
          10,bilateral,ZM,JP,2020,5.5
          10,bilateral,ZM,WLD,2020,11
          11,bilateral,KE,CN,2020,15
          12,bilateral,KE,JP,2020,16
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind
          AO,AO,country
          CN,CN,country
          DE,DE,country
          FR,FR,country
          GH,GH,country
          IN,IN,country
          JP,JP,country
          KE,KE,country
          LK,LK,country
          PK,PK,country
          WLD,WLD,aggregate
          ZM,ZM,country
    expect:
      format: csv
      rows: |
        load_id,item,debtor_code,creditor_code,year,debt_usd_mn,outcome
        1,bilateral,IN,CN,2020,10,kept
        1,bilateral,IN,WLD,2020,10,aggregate
        1,bonds,IN,JP,2020,1,kept
        2,bilateral,IN,JP,2020,0.5,kept
        3,bilateral,PK,CN,2020,4,kept
        3,bilateral,PK,JP,2020,3,superseded
        3,bilateral,PK,FR,2020,2,superseded
        3,bilateral,PK,WLD,2020,14,superseded
        3,bonds,PK,JP,2020,30,kept
        3,bilateral,PK,JP,2019,40,kept
        3,bonds,PK,DE,2020,0.25,superseded
        3,bilateral,PK,DE,2019,0.75,superseded
        3,bilateral,GH,DE,2020,0.125,superseded
        4,bonds,PK,DE,2020,0.25,kept
        4,bilateral,PK,DE,2019,0.75,kept
        4,bilateral,GH,DE,2020,0.125,kept
        4,bilateral,PK,JP,2020,3,kept
        4,bilateral,PK,FR,2020,2,kept
        4,bilateral,PK,DE,2020,5,kept
        4,bilateral,PK,WLD,2020,14,aggregate
        5,bilateral,LK,CN,2020,2,superseded
        5,bilateral,LK,FR,2020,7,superseded
        5,bilateral,LK,JP,2020,1,kept
        6,bilateral,LK,CN,2020,2.5,kept
        6,bilateral,LK,FR,2020,7,kept
        7,bilateral,AO,CN,2020,2,superseded
        7,bilateral,AO,FR,2020,3,superseded
        7,bilateral,AO,DE,2020,1,superseded
        8,bilateral,AO,JP,2020,3,kept
        8,bilateral,AO,DE,2020,1,kept
        8,bilateral,AO,WLD,2020,8,aggregate
        9,bilateral,ZM,CN,2020,6,superseded
        9,bilateral,ZM,WLD,2020,11,superseded
        10,bilateral,ZM,JP,2020,5.5,kept
        10,bilateral,ZM,WLD,2020,11,aggregate
        11,bilateral,KE,CN,2020,15,kept
        12,bilateral,KE,JP,2020,16,kept
