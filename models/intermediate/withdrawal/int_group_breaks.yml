models:
  - name: int_group_breaks
    description: |
      One row per year and group on whose members there are bank claims or securities in that year and
      the one before: what changed in the data between the two.
    data_tests:
      - unique_key:
          name: unique_key_int_group_breaks
          arguments:
            columns: [year, group_code]
            as_many_as: >
              with scored as (
                  select distinct year, group_code from {{ ref('group_members') }}
                  inner join {{ ref('channel_concentration') }} using (year, country_code)
              )
              from scored intersect select year + 1, group_code from scored
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: break_causes
        description: "{{ doc('group_breaks') }}"
      - name: has_other_members
        description: Its members are not those of the year before.
      - name: entered_creditors
        description: The outside creditors that are new, in the channel in which they hold most.
      - name: entered_share
        description: Their share of that channel.
      - name: left_creditors
        description: Those that are gone, in the channel in which they held most.
      - name: left_share
        description: Their share of that channel in the year before.

unit_tests:
  - name: a_time_line_breaks_where_members_channels_or_creditors_change
    description: >
      2021: only a member and public loans enter as creditors. 2022: LT joins. 2023: JP and CH
      take the place of US, and portfolio holders change less. 2024: securities are gone. 2026
      follows no year with claims. In `south`, MT is too small to matter until 2023. In `west`,
      most enters one channel and most leaves the other.
    model: int_group_breaks
    given:
      - input: ref('group_members')
        format: csv
        rows: |
          year,group_code,country_code
          2020,north,EE
          2021,north,EE
          2022,north,EE
          2022,north,LT
          2023,north,EE
          2023,north,LT
          2024,north,EE
          2024,north,LT
          2025,north,EE
          2026,north,EE
          2020,south,IT
          2021,south,IT
          2021,south,MT
          2022,south,IT
          2023,south,IT
          2023,south,MT
          2023,west,AD
          2023,west,PT
          2024,west,GI
          2024,west,PT
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,volume_usd_mn,hhi
          2020,banking,EE,8,0
          2021,banking,EE,9,0
          2022,banking,EE,10,0
          2022,portfolio,LT,6,0
          2023,banking,EE,11,0
          2023,portfolio,LT,5,0
          2024,banking,EE,12,0
          2026,banking,EE,13,0
          2020,banking,IT,90,0
          2021,banking,IT,99,0
          2021,banking,MT,1,0
          2022,banking,IT,97,0
          2023,banking,IT,60,0
          2023,banking,MT,40,0
          2023,banking,PT,20,0
          2024,banking,PT,21,0
          2024,portfolio,PT,22,0
      - input: ref('int_group_positions')
        format: csv
        rows: |
          year,group_code,channel,creditor_code,is_outside,position_usd_mn
          2020,north,banking,US,true,8
          2021,north,banking,US,true,7
          2021,north,banking,LT,false,2
          2020,north,public_loans,RU,true,1
          2021,north,public_loans,CN,true,3
          2022,north,banking,US,true,6
          2022,north,banking,SE,true,2
          2022,north,portfolio,DE,true,7
          2022,north,portfolio,NL,true,1
          2023,north,banking,SE,true,4
          2023,north,banking,JP,true,3
          2023,north,banking,CH,true,1
          2023,north,portfolio,DE,true,3
          2023,north,portfolio,FR,true,1
          2024,north,banking,SE,true,5
          2024,north,banking,JP,true,4
          2024,north,banking,CH,true,3
          2026,north,banking,US,true,13
          2020,south,portfolio,US,true,5
          2021,south,portfolio,US,true,6
          2018,south,banking,GB,true,2
          2021,south,banking,FR,true,9
          2023,west,banking,US,true,3
          2023,west,banking,GB,true,1
          2024,west,banking,US,true,2
          2024,west,banking,JP,true,2
          2023,west,portfolio,US,true,4
          2023,west,portfolio,CH,true,4
          2024,west,portfolio,US,true,6
          2024,west,portfolio,CA,true,2
    expect:
      format: csv
      rows: |
        year,group_code,break_causes,has_other_members,entered_creditors,entered_share,left_creditors,left_share
        2021,north,,false,,0,,0
        2021,south,,true,,0,,0
        2022,north,"basis, entered",true,SE,0.25,,0
        2022,south,,true,,,,
        2023,north,"entered, left",false,"JP, CH",0.5,US,0.75
        2023,south,basis,true,,,,
        2024,north,basis,false,,0,,0
        2024,west,"basis, entered, left",true,JP,0.5,CH,0.5
