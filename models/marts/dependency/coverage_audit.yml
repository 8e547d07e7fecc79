models:
  - name: coverage_audit
    description: |
      One row per year, channel and country: how much of what it owes has a named creditor.

          coverage = W / (W + U)

      For banking, U is the all-reporters total less W, and at least 0. For portfolio debt it is
      what reserve managers, international organisations and unspecified holders have. Creditors who
      report nothing are in neither W nor U.
    data_tests:
      - unique_key:
          name: unique_key_coverage_audit
          arguments:
            columns: [year, channel, country_code]
            as_many_as: >-
              select distinct year, channel, country_code from {{ ref('int_positions') }}
      - fractions:
          arguments: {optional: [coverage_ratio]}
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
      - name: identified_usd_mn
        data_type: double
        description: W, owed to named creditors, in USD millions. Null if every cell is missing.
      - name: creditor_count
        data_type: bigint
        description: How many named creditors hold an amount above zero.
      - name: unattributed_usd_mn
        data_type: double
        description: U, owed to unnamed creditors, in USD millions. Null if no such row was loaded.
      - name: coverage_ratio
        data_type: double
        description: W / (W + U). Null where U is.
      - name: missing_cells
        data_type: bigint
        description: Cells that are blank or suppressed.
      - name: non_positive_cells
        data_type: bigint
        description: Cells at or below zero.
      - name: own_country_cells
        data_type: bigint
        description: Cells in which the country is its own creditor.
      - name: aggregate_cells
        data_type: bigint
        description: Cells whose creditor is a group of countries.
      - name: residual_cells
        data_type: bigint
        description: Cells whose creditor is not a country.
      - name: unknown_code_cells
        data_type: bigint
        description: Cells whose creditor's code is unknown.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: unnamed_amounts_are_null_unless_loaded
    description: >
      AT's banks: 25 of a total of 100 is named. Its debt: 30 is named and 6 + 4 is not. BE has no
      total, so its coverage is unknown. CY's total is below its parts.
    model: coverage_audit
    given:
      - input: ref('int_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,outcome
          2024,banking,AT,DE,25,kept
          2024,banking,AT,FR,,missing
          2024,banking,AT,5A,100,aggregate
          2024,portfolio,AT,DE,30,kept
          2024,portfolio,AT,TX093,6,residual
          2024,portfolio,AT,TX983,4,residual
          2024,banking,BE,DE,5,kept
          2024,banking,CY,DE,5,kept
          2024,banking,CY,5A,4,aggregate
    expect:
      format: csv
      rows: |
        channel,country_code,identified_usd_mn,unattributed_usd_mn,coverage_ratio,missing_cells
        banking,AT,25,75,0.25,1
        portfolio,AT,30,10,0.75,0
        banking,BE,5,,,0
        banking,CY,5,0,1,0

  - name: each_cell_left_out_is_counted_by_its_reason
    description: >
      No two counts are equal. BE's only cell is blank, which is not 0, and CY's negative residual
      is 0.
    model: coverage_audit
    given:
      - input: ref('int_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,outcome
          2024,portfolio,AT,AT,9,own country
          2024,portfolio,AT,DE,2,kept
          2024,portfolio,AT,FR,3,kept
          2024,portfolio,AT,IT,0,zero or negative
          2024,portfolio,AT,ES,-1,zero or negative
          2024,portfolio,AT,PT,-2,zero or negative
          2024,portfolio,AT,G001,50,aggregate
          2024,portfolio,AT,G110,40,aggregate
          2024,portfolio,AT,G163,30,aggregate
          2024,portfolio,AT,G200,20,aggregate
          2024,portfolio,AT,TX091,1,residual
          2024,portfolio,AT,TX093,4,residual
          2024,portfolio,AT,TX983,10,residual
          2024,portfolio,AT,1C,6,residual
          2024,portfolio,AT,5M,7,residual
          2024,portfolio,BE,TX093,,residual
          2024,portfolio,CY,TX093,-3,residual
          2024,portfolio,CY,QQ,8,unknown code
          2024,portfolio,CY,ZZ,11,unknown code
    expect:
      format: csv
      rows: |
        country_code,identified_usd_mn,creditor_count,unattributed_usd_mn,coverage_ratio,non_positive_cells,own_country_cells,aggregate_cells,residual_cells,unknown_code_cells
        AT,5,2,15,0.25,3,1,4,5,0
        BE,,0,,,0,0,0,1,0
        CY,0,0,0,,0,0,0,1,2
