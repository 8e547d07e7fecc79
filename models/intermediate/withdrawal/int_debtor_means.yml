models:
  - name: int_debtor_means
    description: |
      One row per year with debts and country: what a claim on it is measured against.
    data_tests:
      - unique_key:
          name: unique_key_int_debtor_means
          arguments:
            columns: [year, country_code]
            as_many_as: >
              from (select distinct year from {{ ref('debt_coverage') }}), {{ ref('countries') }}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: external_debt_usd_mn
        description: As in `debt_coverage`.
      - name: gdp_usd_mn
        description: As in `country_risk_inputs`.
      - name: reserves_usd_mn
        description: The debtor's reserves, as in `country_risk_inputs`. They are gross.
      - name: reserves_source
        description: Where they come from. Those of `ewn` leave out gold.
      - name: reserves_year
        description: The year that they are from. Null for a figure of the user's that has none.
      - name: issues_reserve_currency
        description: "{{ doc('issues_reserve_currency') }}"
      - name: is_ship_registry
        description: "{{ doc('is_ship_registry') }}"
      - name: is_financial_centre
        description: It is in the seed `financial_centres`.
      - name: pools_reserves
        description: "{{ doc('pools_reserves') }}"
      - name: is_advanced
        description: >
          An advanced economy today. Such a country can often borrow in its own currency, and may
          keep small reserves by choice.
      - name: debtor_class
        description: "{{ doc('debtor_class') }}"

unit_tests:
  - name: a_debtors_class_says_what_its_reserves_can_measure
    description: >
      HR has the euro from 2023, and XK only in 2022. IE is a centre before it is an issuer.
    model: int_debtor_means
    given:
      - input: ref('countries')
        format: csv
        rows: |
          country_code,economy_group
          US,advanced
          HR,advanced
          XK,emerging
          IE,advanced
          LR,emerging
          KY,
          SN,
      - input: ref('debt_coverage')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,named_usd_mn
          2022,HR,50,5
          2023,HR,60,6
          2023,SN,70,7
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,reserves_usd_mn,reserves_source,reserves_year,crisis_probability
          2022,HR,71,29,world_bank_reserves,2022,0
          2023,HR,84,3,world_bank_reserves,2023,0
          2023,LR,4,1,ewn,2021,0
          2023,SN,31,,,,0
      - input: ref('financial_centres')
        format: csv
        rows: |
          country_code,kind
          IE,fund
          KY,offshore
      - input: ref('group_memberships')
        format: csv
        rows: |
          group_code,country_code,from_year,to_year
          euro_area,HR,2023,
          euro_area,IE,1999,
          euro_area,XK,2022,2022
          eu,HR,2013,
    expect:
      format: csv
      rows: |
        year,country_code,external_debt_usd_mn,gdp_usd_mn,reserves_usd_mn,reserves_source,reserves_year,issues_reserve_currency,is_ship_registry,is_financial_centre,pools_reserves,is_advanced,debtor_class
        2022,HR,50,71,29,world_bank_reserves,2022,false,false,false,false,true,reserves known
        2022,IE,,,,,,true,false,true,false,true,centre or registry
        2022,KY,,,,,,false,false,true,false,false,centre or registry
        2022,LR,,,,,,false,true,false,false,false,centre or registry
        2022,SN,,,,,,false,false,false,true,false,reserves unknown
        2022,US,,,,,,true,false,false,false,true,reserve currency
        2022,XK,,,,,,true,false,false,false,false,reserve currency
        2023,HR,60,84,3,world_bank_reserves,2023,true,false,false,false,true,reserve currency
        2023,IE,,,,,,true,false,true,false,true,centre or registry
        2023,KY,,,,,,false,false,true,false,false,centre or registry
        2023,LR,,4,1,ewn,2021,false,true,false,false,false,centre or registry
        2023,SN,70,31,,,,false,false,false,true,false,reserves unknown
        2023,US,,,,,,true,false,false,false,true,reserve currency
        2023,XK,,,,,,false,false,false,false,false,reserves unknown
