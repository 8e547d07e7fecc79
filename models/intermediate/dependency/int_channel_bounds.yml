models:
  - name: int_channel_bounds
    description: |
      One row per year, channel and country: the range of its concentration. With W owed to named
      creditors, U to unnamed ones and T = W + U:

          C_low  = C·W² / T²
          C_high = (C·W² + 2·max(V)·U + U²) / T²
    data_tests:
      - unique_key:
          name: unique_key_int_channel_bounds
          arguments:
            columns: [year, channel, country_code]
            as_many_as: >-
              from {{ ref('coverage_audit') }}
              where identified_usd_mn > 0 or unattributed_usd_mn > 0
      - fractions:
          arguments: {required: [hhi_low, hhi_high]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: channel
        description: "{{ doc('channel') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: named_usd_mn
        description: W, in USD millions.
      - name: total_usd_mn
        description: T, in USD millions.
      - name: hhi_low
        description: "C_low: U is spread thinly."
      - name: hhi_high
        description: "C_high: U is all owed to the largest creditor."
      - name: is_coverage_unknown
        description: The channel has no row for unnamed amounts, so U is taken as 0.

unit_tests:
  - name: unnamed_amounts_widen_the_range
    description: >
      AT owes 2 and 2, and 4 to unnamed creditors: spread thinly that gives 8/64, and as 6 and 2
      it gives 40/64. BE and EE have no named creditor, and DE owes nothing. Nothing is known of
      CY's unnamed amounts.
    model: int_channel_bounds
    given:
      - input: ref('coverage_audit')
        format: csv
        rows: |
          year,channel,country_code,unattributed_usd_mn
          2024,banking,AT,4
          2024,banking,BE,5
          2024,banking,CY,
          2024,portfolio,DE,0
          2024,portfolio,EE,0.5
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn,largest_position_usd_mn
          2024,banking,AT,0.5,4,2
          2024,banking,CY,0.0625,4,0.25
    expect:
      format: csv
      rows: |
        channel,country_code,named_usd_mn,total_usd_mn,hhi_low,hhi_high,is_coverage_unknown
        banking,AT,4,8,0.125,0.625,false
        banking,BE,0,5,0,1,false
        banking,CY,4,4,0.0625,0.0625,true
        portfolio,EE,0,0.5,0,1,false
