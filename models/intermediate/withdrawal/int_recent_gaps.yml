models:
  - name: int_recent_gaps
    description: |
      One row per year, channel, debtor and creditor of `missing_pairs` that had a figure within two
      years, where the channel is loaded for the debtor.
    data_tests:
      - unique_key:
          name: unique_key_int_recent_gaps
          arguments:
            columns: [year, channel, country_code, creditor_code]
            as_many_as: >
              from {{ ref('missing_pairs') }}
              where years_away <= 2 and (year, dataset, country_code) in (
                  select (year, channel, country_code) from {{ ref('channel_concentration') }}
              )
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: channel
        description: "{{ doc('channel') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: nearest_usd_mn
        description: The pair's nearest positive figure, in USD millions.

unit_tests:
  - name: a_gap_counts_within_two_years_where_its_channel_is_loaded
    description: >
      No securities of LV are loaded, and no bank claims on EE or of 2023.
    model: int_recent_gaps
    given:
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi
          2024,banking,LV,0
          2024,portfolio,EE,0
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,year,country_code,creditor_code,nearest_usd_mn,years_away
          banking,2024,LV,SE,3,1
          banking,2024,LV,FI,5,2
          banking,2024,LV,DK,7,3
          portfolio,2024,LV,SE,11,1
          banking,2024,EE,SE,13,1
          banking,2023,LV,SE,17,1
          consolidated,2024,LV,SE,19,0.25
    expect:
      format: csv
      rows: |
        year,channel,country_code,creditor_code,nearest_usd_mn
        2024,banking,LV,FI,5
        2024,banking,LV,SE,3
