sources:
  - name: raw
    tables:
      - name: user_groups
        description: |
          The user's own groups, one row for each member and span of years. `period` holds the
          group's code, `status` its name, `reporter` the member, and `item` the years, as in
          `member 2004-2019`.

          {{ doc('raw_cells') }}

models:
  - name: stg_user__group_members
    description: |
      One row per load, group, member and span of years of the user's own groups. The latest load
      that names a group supersedes all of its earlier rows, so a corrected table can remove a member.
    config:
      meta:
        audit:
          item: "concat(group_code, ': member ', from_year, '-', to_year)"
          period: "null"
          from_code: country_code
          value: "null::double"
          is_amount: "false"
    data_tests:
      - unique_key:
          arguments:
            columns: [load_id, group_code, country_code]
            optional: [from_year, to_year]
            as_many_as: from {{ source('raw', 'user_groups') }}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: group_name
        description: The name as the user wrote it.
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: from_year
        description: The first year at whose end it is a member. Null if there is no first.
      - name: to_year
        description: The last such year. Null if there is no last.
      - name: outcome
        description: "{{ doc('outcome') }}"

unit_tests:
  - name: a_later_load_replaces_a_group_whole
    description: Load 2 takes LT out of `north`, and leaves `south`.
    model: stg_user__group_members
    given:
      - input: source('raw', 'user_groups')
        format: csv
        rows: |
          load_id,period,status,reporter,item
          1,north,north,EE,member -
          1,north,north,LT,member 2004-2019
          1,south,South,IT,member -2010
          2,north,North,EE,member 1995-
    expect:
      format: csv
      rows: |
        load_id,group_code,group_name,country_code,from_year,to_year,outcome
        1,north,north,EE,,,superseded
        1,north,north,LT,2004,2019,superseded
        1,south,South,IT,,2010,kept
        2,north,North,EE,1995,,kept
