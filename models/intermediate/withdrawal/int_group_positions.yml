models:
  - name: int_group_positions
    description: |
      One row per year, group, channel and creditor country: what it holds on all the members.
    data_tests:
      - unique_key:
          name: unique_key_int_group_positions
          arguments:
            columns: [year, group_code, channel, creditor_code]
            as_many_as: >
              select distinct year, group_code, channel, creditor_code
              from {{ ref('int_broad_positions') }}
              inner join {{ ref('group_members') }} using (year, country_code)
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: channel
        description: "`banking`, `portfolio` or `public_loans`."
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: is_outside
        description: The creditor is not a member in that year.
      - name: position_usd_mn
        description: The sum over the members, in USD millions.

unit_tests:
  - name: claims_on_members_add_up_by_creditor_and_the_years_membership
    description: >
      GB is a member in 2019 only. No group has PK.
    model: int_group_positions
    given:
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2019,banking,DE,GB,1
          2019,banking,GB,US,2
          2019,banking,DE,US,4
          2019,portfolio,DE,US,8
          2019,banking,PK,US,16
          2020,banking,DE,GB,32
          2020,banking,GB,US,64
      - input: ref('group_members')
        format: csv
        rows: |
          year,group_code,country_code
          2019,eu,DE
          2019,eu,GB
          2020,eu,DE
          2020,isles,GB
    expect:
      format: csv
      rows: |
        year,group_code,channel,creditor_code,is_outside,position_usd_mn
        2019,eu,banking,GB,false,1
        2019,eu,banking,US,true,6
        2019,eu,portfolio,US,true,8
        2020,eu,banking,GB,true,32
        2020,isles,banking,US,true,64
