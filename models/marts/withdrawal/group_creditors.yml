models:
  - name: group_creditors
    description: |
      One row per year, group and creditor country outside it: what it holds on all the members together,
      in each channel of `broad_creditors`. What members hold on each other is left out.
    data_tests:
      - unique_key:
          name: unique_key_group_creditors
          arguments:
            columns: [year, group_code, creditor_code]
            as_many_as: >
              select distinct year, group_code, creditor_code
              from {{ ref('int_group_positions') }} where is_outside
      - sums_to_one:
          arguments: {columns: [share], within: [year, group_code]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: group_code
        data_type: varchar
        description: "{{ doc('group_code') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('creditor_code') }}"
      - name: banking_usd_mn
        data_type: double
        description: Its banks' claims (Channel A), in USD millions. Null if none is named.
      - name: portfolio_usd_mn
        data_type: double
        description: Its debt securities (Channel B), in USD millions. Null if none is named.
      - name: public_loans_usd_mn
        data_type: double
        description: Its loans to governments, in USD millions. Null if none counts.
      - name: total_usd_mn
        data_type: double
        description: The three channels together.
      - name: share
        data_type: double
        description: Its share of what all named outside creditors hold.
      - name: rank
        data_type: bigint
        description: Its place among them; 1 is the largest.
      - name: share_of_gdp
        data_type: double
        description: The total over the members' GDP. Null unless each member has a figure.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: outside_creditors_add_up_against_the_groups_gdp
    description: >
      EE is a member. Two creditors of `south` tie.
    model: group_creditors
    given:
      - input: ref('int_group_positions')
        format: csv
        rows: |
          year,group_code,channel,creditor_code,is_outside,position_usd_mn
          2024,north,banking,US,true,48
          2024,north,banking,JP,true,16
          2024,north,portfolio,US,true,96
          2024,north,portfolio,CH,true,96
          2024,north,public_loans,CN,true,208
          2024,north,public_loans,US,true,48
          2024,north,banking,EE,false,1024
          2024,north,public_loans,EE,false,512
          2023,north,banking,US,true,48
          2023,north,banking,JP,true,16
          2023,north,portfolio,CH,true,64
          2022,north,banking,US,true,7
          2024,south,public_loans,CN,true,112
          2024,south,portfolio,US,true,200
          2024,south,public_loans,JP,true,200
          2024,world,banking,US,false,9
      - input: ref('int_group_coverage')
        format: csv
        rows: |
          year,group_code,gdp_usd_mn,member_count
          2024,north,4096,3
          2023,north,256,2
          2022,north,28,2
          2024,south,,4
          2024,world,100,5
    expect:
      format: csv
      rows: |
        year,group_code,creditor_code,banking_usd_mn,portfolio_usd_mn,public_loans_usd_mn,total_usd_mn,share,rank,share_of_gdp
        2022,north,US,7,,,7,1,1,0.25
        2023,north,CH,,64,,64,0.5,1,0.25
        2023,north,JP,16,,,16,0.125,3,0.0625
        2023,north,US,48,,,48,0.375,2,0.1875
        2024,north,CH,,96,,96,0.1875,3,0.0234375
        2024,north,CN,,,208,208,0.40625,1,0.05078125
        2024,north,JP,16,,,16,0.03125,4,0.00390625
        2024,north,US,48,96,48,192,0.375,2,0.046875
        2024,south,CN,,,112,112,0.21875,3,
        2024,south,JP,,,200,200,0.390625,1,
        2024,south,US,,200,,200,0.390625,1,
