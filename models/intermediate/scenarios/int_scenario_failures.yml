models:
  - name: int_scenario_failures
    description: |
      One row per scenario and country that is named to fail, by itself or as a member of a group in
      the scenario's year. Codes and names may be separated by semicolons, commas, plus signs or spaces.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, country_code]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: is_known
        description: The name is a country's or a group's. If not, `country_code` holds it as it was written.
      - name: is_lender
        description: Its banks have claims in the scenario's period. Otherwise they cannot fail.
      - name: targets
        description: The countries and groups, among those named, that stand for it.

unit_tests:
  - name: failed_countries_may_be_spelt_and_separated_in_any_way
    description: >
      A comma or a space inside a name splits nothing. A numeric code and a publisher's aggregate
      are unknown. A group has the members of the scenario's year, of which only US lends then.
    model: int_scenario_failures
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,failed_countries,period
          a,"Korea, Rep.; turkiye, united states;",2024-Q3
          b,GR  usa US 174 5J,2024-Q3
          c,,2024-Q3
          d,My Club+GR; US,2019-Q1
      - input: ref('group_members')
        format: csv
        rows: |
          group_code,group_name,year,country_code
          my_club,My club,2019,US
          my_club,My club,2019,TR
          my_club,My club,2024,KR
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,claims_usd_mn
          2019-Q1,US,5
          2019-Q1,TR,
          2024-Q3,TR,7
      - input: ref('country_list')
        format: csv
        rows: |
          country_code,name,other_names
          KR,South Korea,"Korea|Korea, Rep."
          TR,Türkiye,
          US,United States,
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind
          GR,EL,country
          174,EL,country
          US,US,country
          USA,US,country
          5J,5J,aggregate
    expect:
      format: csv
      rows: |
        scenario,country_code,is_known,is_lender
        a,KR,true,false
        a,TR,true,true
        a,US,true,false
        b,174,false,false
        b,5J,false,false
        b,EL,true,false
        b,US,true,false
        d,EL,true,false
        d,TR,true,false
        d,US,true,true
