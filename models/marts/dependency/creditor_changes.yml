models:
  - name: creditor_changes
    description: |
      One row per year, channel, country and creditor that entered or left since the year before, where
      the country has that channel in both years. A creditor leaves when its claim is suppressed as
      well as when it is repaid: `missing_pairs` tells which.
    data_tests:
      - unique_key:
          name: unique_key_creditor_changes
          arguments:
            columns: [year, channel, country_code, creditor_code]
            as_many_as: >-
              from (select *, unnest([year, year + 1]) as later from {{ ref('creditor_shares') }})
              qualify count(distinct year) over (partition by later, channel, country_code) = 2 and
              count(*) over (partition by later, channel, country_code, creditor_code) = 1
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: channel
        data_type: varchar
        description: "{{ doc('channel') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('creditor_code') }}"
      - name: change
        data_type: varchar
        description: "`entered` or `left`."
      - name: position_usd_mn
        data_type: double
        description: What it holds on entering, or held before leaving, in USD millions.
      - name: share
        data_type: double
        description: Its share of the channel in that year.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: creditors_move_only_within_a_lasting_channel
    description: >
      CA takes SE's place among AT's banks, and FR's among DE's. A channel or a country that comes or goes moves nobody.
    model: creditor_changes
    given:
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,share
          2023,banking,AT,DE,1,0.25
          2023,banking,AT,SE,3,0.75
          2024,banking,AT,DE,4,0.4
          2024,banking,AT,CA,6,0.6
          2024,portfolio,AT,SE,7,1
          2023,banking,BE,CA,8,1
          2024,banking,CY,SE,9,1
          2023,portfolio,DE,CA,10,1
          2023,banking,DE,FR,11,1
          2024,banking,DE,CA,12,1
    expect:
      format: csv
      rows: |
        year,channel,country_code,creditor_code,change,position_usd_mn,share
        2024,banking,AT,CA,entered,6,0.6
        2024,banking,AT,SE,left,3,0.75
        2024,banking,DE,CA,entered,12,1
        2024,banking,DE,FR,left,11,1
