models:
  - name: int_group_spans
    description: One row per group, member and span of years in which it belongs.
    data_tests:
      - unique_key:
          name: unique_key_int_group_spans
          arguments:
            columns: [group_code, country_code]
            optional: [from_year, to_year]
            as_many_as: >
              select 1 from {{ ref('group_memberships') }}
              union all select 1 from {{ ref('stg_user__group_members') }} where outcome = 'kept'
              union all select 1 from {{ ref('countries') }}
              union all select 1 from {{ ref('countries') }} where is_eu27
              union all select 1 from {{ ref('countries') }} where economy_group is not null
    columns:
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: from_year
        description: The first year at whose end it is a member. Null if there is no first.
      - name: to_year
        description: The last such year. Null if there is no last.
      - name: group_name
        description: The group's name.
      - name: is_own
        description: The user defined the group.

unit_tests:
  - name: groups_come_from_the_seeds_and_the_users_latest_table
    model: int_group_spans
    given:
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27,economy_group
          PL,true,emerging
          KY,false,
      - input: ref('group_memberships')
        rows: [{group_code: eu, country_code: GB, from_year: 1973, to_year: 2019}]
      - input: ref('group_list')
        format: csv
        rows: |
          group_code,name
          eu,European Union
          eu27,EU-27
          emerging,Emerging
          world,World
      - input: ref('stg_user__group_members')
        format: csv
        rows: |
          group_code,group_name,country_code,from_year,to_year,outcome
          north,North,EE,1995,2001,kept
          north,North,LT,,,superseded
    expect:
      format: csv
      rows: |
        group_code,country_code,from_year,to_year,group_name,is_own
        eu,GB,1973,2019,European Union,false
        eu27,PL,,,EU-27,false
        emerging,PL,,,Emerging,false
        world,PL,,,World,false
        world,KY,,,World,false
        north,EE,1995,2001,North,true
