models:
  - name: channel_concentration
    description: |
      One row per year, channel and country with a named creditor.

          C = Σ s_j²        effective creditors = 1 / C
    data_tests:
      - unique_key:
          name: unique_key_channel_concentration
          arguments:
            columns: [year, channel, country_code]
            as_many_as: >-
              select distinct year, channel, country_code from {{ ref('creditor_shares') }}
      - fractions:
          arguments: {required: [hhi, channel_weight]}
      - holds:
          name: hhi_is_at_least_one_over_n
          arguments:
            condition: >-
              hhi >= 1 / creditor_count - 1e-12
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
      - name: hhi
        data_type: double
        description: C, the Herfindahl-Hirschman index of the creditors' shares.
      - name: effective_creditors
        data_type: double
        description: How many equal creditors would give the same concentration.
      - name: creditor_count
        data_type: bigint
        description: How many named creditors hold an amount above zero.
      - name: volume_usd_mn
        data_type: double
        description: W, owed to named creditors, in USD millions.
      - name: channel_weight
        data_type: double
        description: "The channel's weight in the score: its share of the country's volume."
      - name: largest_creditor_code
        data_type: varchar
        description: The largest named creditor.
      - name: largest_position_usd_mn
        data_type: double
        description: Its position, in USD millions.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: concentration_is_the_sum_of_squared_shares
    description: >
      Banking: 0.75² + 0.25² = 0.625. A single creditor gives 1. Of equals, the first code is largest.
    model: channel_concentration
    given:
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,share
          2024,banking,AT,DE,30,0.75
          2024,banking,AT,FR,10,0.25
          2024,portfolio,AT,US,120,1
          2024,banking,BE,JP,7,0.5
          2024,banking,BE,CH,7,0.5
    expect:
      format: csv
      rows: |
        channel,hhi,effective_creditors,volume_usd_mn,channel_weight,largest_creditor_code,largest_position_usd_mn
        banking,0.625,1.6,40,0.25,DE,30
        portfolio,1,1,120,0.75,US,120
        banking,0.5,2,14,1,CH,7
