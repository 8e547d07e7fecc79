models:
  - name: group_members
    description: |
      One row per group, year and member, by membership at the year's end.

      `eu`, `euro_area`, `g7`, `brics` and `nato` have the members of each year. `eu27`, `advanced`,
      `emerging` and `world` have today's in every year. The user's own groups follow the years of
      their table. The years run from 1970 to the last in which a member joins, and further either
      way if claims are loaded for other years.
    data_tests:
      - unique_key:
          name: unique_key_group_members
          arguments:
            columns: [group_code, year, country_code]
            as_many_as: >
              select distinct group_code, year, country_code
              from {{ ref('int_group_spans') }}, (select distinct year from {{ ref('group_members') }})
              where (year < from_year or year > to_year) is not true
    columns:
      - name: group_code
        data_type: varchar
        description: "{{ doc('group_code') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: group_name
        data_type: varchar
        description: The group's name.
      - name: is_own
        data_type: boolean
        description: The group comes from the user's own table.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_member_counts_from_its_first_year_to_its_last
    description: GB has two spans that overlap. The claims of 1973 are the latest.
    model: group_members
    given:
      - input: ref('int_group_spans')
        format: csv
        rows: |
          group_code,country_code,from_year,to_year,group_name,is_own
          club,FR,1949,1970,The Club,false
          club,GB,1971,1972,The Club,false
          club,GB,1972,1972,The Club,false
          mine,LV,,,Mine,true
      - input: ref('int_positions')
        rows: [{year: 1973}]
      - input: ref('int_public_debt')
        rows: []
      - input: ref('int_bank_pairs')
        rows: [{year: 1969}]
    expect:
      format: csv
      rows: |
        group_code,year,country_code,group_name,is_own
        club,1969,FR,The Club,false
        club,1970,FR,The Club,false
        club,1971,GB,The Club,false
        club,1972,GB,The Club,false
        mine,1969,LV,Mine,true
        mine,1970,LV,Mine,true
        mine,1971,LV,Mine,true
        mine,1972,LV,Mine,true
        mine,1973,LV,Mine,true

  - name: the_years_run_from_1970_to_the_last_accession
    model: group_members
    given:
      - input: ref('int_group_spans')
        format: csv
        rows: |
          group_code,country_code,from_year,to_year
          club,FR,,
          club,GB,1971,
      - input: ref('int_positions')
        rows: []
      - input: ref('int_public_debt')
        rows: []
      - input: ref('int_bank_pairs')
        rows: []
    expect:
      format: csv
      rows: |
        year,country_code
        1970,FR
        1971,FR
        1971,GB
