models:
  - name: creditor_shares
    description: |
      One row per year, channel, debtor country and named creditor. With V_j the position of
      creditor j:

          W = Σ V_j        s_j = V_j / W

      Aggregates, residuals, own-country pairs, missing cells and values at or below zero stay out.
      `coverage_audit` counts each.
    data_tests:
      - unique_key:
          name: unique_key_creditor_shares
          arguments:
            columns: [year, channel, country_code, creditor_code]
            as_many_as: from {{ ref('int_positions') }} where outcome = 'kept'
      - fractions:
          arguments: {required: [share]}
      - sums_to_one:
          arguments:
            columns: [share]
            within: [year, channel, country_code]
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
      - name: position_usd_mn
        data_type: double
        description: What the creditor holds on the debtor, in USD millions.
      - name: share
        data_type: double
        description: s_j, the creditor's share of the channel.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: residuals_stay_out_of_the_shares
    description: >
      Shares are over the 30 and 10 with a named creditor; the 60 of reserve managers dilutes
      nothing.
    model: creditor_shares
    given:
      - input: ref('int_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,outcome
          2024,portfolio,AT,DE,30,kept
          2024,portfolio,AT,FR,10,kept
          2024,portfolio,AT,TX093,60,residual
    expect:
      format: csv
      rows: |
        creditor_code,share
        DE,0.75
        FR,0.25

  - name: both_channels_empty_gives_no_shares
    description: >
      A country with nothing that counts has no shares, and so no score.
    model: creditor_shares
    given:
      - input: ref('int_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,outcome
          2024,banking,AT,DE,0,zero or negative
          2024,portfolio,AT,FR,,missing
    expect:
      rows: []
