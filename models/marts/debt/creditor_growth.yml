models:
  - name: creditor_growth
    description: |
      Which creditor countries grew, shrank or left, in dollars and like for like. One row per year,
      country, creditor and status.

      The year is set against a base year: the first of the last ten year-ends, or a later one that
      has more of the country's channels. It is never a year with debts to a former state, which
      later pass to its successor. Only the channels of both years count. An amount is
      `compared` only if both years have a figure for it, so that a creditor which starts or stops
      reporting is not read as a flow. Exchange rates move the amounts too.
    data_tests:
      - unique_key:
          name: unique_key_creditor_growth
          arguments: {columns: [year, country_code, creditor_code, status]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('creditor_code') }}"
      - name: status
        data_type: varchar
        description: >
          `compared`; or `left` or `entered` for bank claims and securities that have a figure in
          only the base year or only this one. A creditor can be compared in one channel and not in
          another.
      - name: base_year
        data_type: integer
        description: The year that this one is set against.
      - name: channels
        data_type: varchar
        description: >
          Those of `banking`, `portfolio` and `public_loans` that the country has in both years.
      - name: before_usd_mn
        data_type: double
        description: >
          What the creditor held in the base year, in USD millions. Null if it entered.
      - name: now_usd_mn
        data_type: double
        description: What it holds in this year. Null if it left.
      - name: change_usd_mn
        data_type: double
        description: The difference. Null unless it is compared.
      - name: place
        data_type: bigint
        description: 1 for the country's largest change, or largest amount that left or entered.
      - name: is_notable
        data_type: boolean
        description: >
          That change or amount is over 5% of what these channels hold, in the year in which they
          hold more.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: only_figures_of_both_years_are_compared
    description: >
      Securities are not in the base year, so they stay out. China's loans are compared whole.
      Japan's banks enter the data, so its private loans stay out. Kuwait is repaid and Saudi Arabia
      is new, which are flows, as is France's rise from a published zero. Sweden leaves the data.
      The channels hold 200 now, so a change of 10 is just not notable.
    model: creditor_growth
    given:
      - {input: ref('stg_world_bank__public_debt'), rows: []}
      - {input: ref('area_codes'), rows: []}
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2015,banking,PK,SE,30
          2015,public_loans,PK,CN,20
          2024,banking,PK,JP,40
          2024,portfolio,PK,CN,900
          2024,public_loans,PK,CN,100
      - input: ref('int_pair_values')
        format: csv
        rows: |
          year,dataset,country_code,creditor_code,amount_usd_mn
          2015,banking,PK,SE,30
          2015,banking,PK,FR,-2
          2015,banking,PK,IT,0
          2024,banking,PK,FR,10.5
          2024,banking,PK,JP,40
          2024,portfolio,PK,CN,900
          2024,consolidated,PK,SE,800
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code,area_code,creditor_kind,item,debt_usd_mn
          2015,PK,CN,country,bilateral,20
          2024,PK,CN,country,bilateral,70
          2024,PK,CN,country,commercial_banks,25
          2024,PK,CN,country,other_private,5
          2024,PK,CN,country,bonds,600
          2015,PK,JP,country,bilateral,45
          2015,PK,JP,country,commercial_banks,7
          2024,PK,JP,country,bilateral,35
          2015,PK,KW,country,bilateral,3
          2024,PK,KW,country,bilateral,-0.25
          2024,PK,SA,country,bilateral,14.5
          2024,PK,IDS901,multilateral,bilateral,500
    expect:
      format: csv
      rows: |
        year,country_code,creditor_code,status,base_year,channels,before_usd_mn,now_usd_mn,change_usd_mn,place,is_notable
        2024,PK,CN,compared,2015,"banking, public_loans",20,100,80,1,true
        2024,PK,JP,entered,2015,"banking, public_loans",,40,,2,true
        2024,PK,SE,left,2015,"banking, public_loans",30,,,3,true
        2024,PK,SA,compared,2015,"banking, public_loans",0,14.5,14.5,4,true
        2024,PK,FR,compared,2015,"banking, public_loans",0,10.5,10.5,5,true
        2024,PK,JP,compared,2015,"banking, public_loans",45,35,-10,6,false
        2024,PK,KW,compared,2015,"banking, public_loans",3,0,-3,7,false

  - name: the_base_year_is_the_first_of_ten_with_most_of_the_channels
    description: >
      AT's 2014 is too old for 2024. BE's later year has its securities too. CY's two years have no
      channel in common. ZM owed the Soviet Union in 1990.
    model: creditor_growth
    given:
      - input: ref('stg_world_bank__public_debt')
        format: csv
        rows: |
          year,debtor_code,creditor_code,debt_usd_mn,outcome
          1990,ZM,IDS078,296,residual
          1991,ZM,IDS078,0,residual
          1991,ZM,IDS078,297,superseded
          1991,ZM,IDS994,12,residual
      - input: ref('area_codes')
        rows: [{code: IDS078, note: a former state in IDS}, {code: IDS994, note: several lenders}]
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2014,banking,AT,DE,1
          2015,banking,AT,DE,2
          2023,banking,AT,DE,3
          2024,banking,AT,DE,4
          2020,banking,BE,DE,5
          2023,banking,BE,DE,6
          2023,portfolio,BE,DE,7
          2024,banking,BE,DE,8
          2024,portfolio,BE,DE,9
          2023,banking,CY,DE,10
          2024,portfolio,CY,DE,11
          1990,banking,ZM,DE,12
          1991,banking,ZM,DE,13
          1995,banking,ZM,DE,14
      - input: ref('int_pair_values')
        format: csv
        rows: |
          year,dataset,country_code,creditor_code,amount_usd_mn
          2015,banking,AT,DE,2
          2024,banking,AT,DE,4
          2024,banking,BE,DE,8
          2024,portfolio,BE,DE,9
          2024,portfolio,CY,DE,11
          1995,banking,ZM,DE,14
      - {input: ref('int_public_debt'), rows: []}
    expect:
      format: csv
      rows: |
        year,country_code,base_year,channels,now_usd_mn
        2015,AT,2014,banking,2
        2024,AT,2015,banking,4
        2024,BE,2023,"banking, portfolio",17
        1995,ZM,1991,banking,14

  - name: each_debtor_and_year_is_judged_by_its_own_total
    description: >
      AT's creditors held 200 in 2022, so FR's fall of 9 is not notable, though it is over 5% of
      DE's 111. In 2024 FR has gone from both of its channels. ZM's far smaller change is notable.
    model: creditor_growth
    given:
      - {input: ref('stg_world_bank__public_debt'), rows: []}
      - {input: ref('area_codes'), rows: []}
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2022,banking,AT,DE,1
          2022,portfolio,AT,DE,2
          2023,banking,AT,DE,3
          2023,portfolio,AT,DE,4
          2024,banking,AT,DE,5
          2024,portfolio,AT,DE,6
          2022,public_loans,ZM,CN,7
          2023,public_loans,ZM,CN,8
      - input: ref('int_pair_values')
        format: csv
        rows: |
          year,dataset,country_code,creditor_code,amount_usd_mn
          2022,banking,AT,DE,100
          2022,portfolio,AT,DE,11
          2022,banking,AT,FR,60
          2022,portfolio,AT,FR,29
          2023,banking,AT,DE,30
          2023,portfolio,AT,DE,10
          2023,banking,AT,FR,55
          2023,portfolio,AT,FR,25
          2024,banking,AT,DE,900000
          2024,portfolio,AT,DE,12
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code,area_code,creditor_kind,item,debt_usd_mn
          2022,ZM,CN,country,bilateral,0.5
          2022,ZM,CN,country,other_private,0.25
          2023,ZM,CN,country,bilateral,1
    expect:
      format: csv
      rows: |
        year,country_code,creditor_code,status,before_usd_mn,now_usd_mn,place,is_notable
        2023,AT,DE,compared,111,40,1,true
        2023,AT,FR,compared,89,80,2,false
        2024,AT,DE,compared,111,900012,1,true
        2024,AT,FR,left,89,,2,false
        2023,ZM,CN,compared,0.75,1,1,true
