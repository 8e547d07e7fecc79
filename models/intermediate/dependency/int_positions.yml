models:
  - name: int_positions
    description: |
      One row per year, channel, debtor country and creditor: the latest cell, whether or not it
      counts. Both channels share this shape, so that shares and concentration are written once.
    data_tests:
      - unique_key:
          name: unique_key_int_positions
          arguments:
            columns: [year, channel, country_code, creditor_code]
            as_many_as: >-
              from (from {{ ref('stg_bis__locational_claims') }}
              union all by name from {{ ref('stg_imf__portfolio_holdings') }})
              where debtor_kind = 'country' and outcome not in ('doubted load', 'superseded',
              'mirror')
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: channel
        description: "{{ doc('channel') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        description: The country, aggregate or residual that holds the claim.
      - name: position_usd_mn
        description: What the creditor holds on the debtor, in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"
      - name: load_id
        description: "{{ doc('load_id') }}"

unit_tests:
  - name: the_latest_cells_on_countries_are_stacked
    description: >
      A group may be a creditor but not a debtor. Cells that do not count stay, unless another
      replaces them.
    model: int_positions
    given:
      - input: ref('stg_bis__locational_claims')
        format: csv
        rows: |
          load_id,year,debtor_code,debtor_kind,creditor_code,creditor_kind,position_usd_mn,outcome
          1,2024,AT,country,DE,country,10,superseded
          2,2024,AT,country,DE,country,11,kept
          2,2024,AT,country,5A,aggregate,12,aggregate
          2,2024,5J,aggregate,DE,country,13,aggregate
          3,2024,AT,country,FR,country,14,doubted load
      - input: ref('stg_imf__portfolio_holdings')
        format: csv
        rows: |
          load_id,year,debtor_code,debtor_kind,creditor_code,creditor_kind,position_usd_mn,outcome
          4,2023,BE,country,US,country,,missing
          5,2023,BE,country,US,country,15,mirror
    expect:
      format: csv
      rows: |
        year,channel,country_code,creditor_code,position_usd_mn,outcome,load_id
        2024,banking,AT,DE,11,kept,2
        2024,banking,AT,5A,12,aggregate,2
        2023,portfolio,BE,US,,missing,4
