models:
  - name: dependency_scores
    description: |
      One row per year and country: how concentrated its foreign creditors are (ISI v0.1). With C
      each channel's concentration and W its volume:

          F = (C_A·W_A + C_B·W_B) / (W_A + W_B)

      With one channel empty, F is the other's C. With both empty the country has no row. Nothing is
      imputed or rescaled, and debt securities held by banks are in both channels.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - fractions:
          arguments: {required: [score], optional: [banking_hhi, portfolio_hhi]}
      - holds:
          name: score_lies_between_its_channels
          arguments:
            condition: >-
              score between least(banking_hhi, portfolio_hhi) - 1e-12
              and greatest(banking_hhi, portfolio_hhi) + 1e-12
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: banking_hhi
        data_type: double
        description: "{{ doc('banking_hhi') }}"
      - name: banking_usd_mn
        data_type: double
        description: Bank claims with a named creditor, in USD millions. Null if there are none.
      - name: portfolio_hhi
        data_type: double
        description: "{{ doc('portfolio_hhi') }}"
      - name: portfolio_usd_mn
        data_type: double
        description: Debt securities with a named holder, in USD millions. Null if there are none.
      - name: score
        data_type: double
        description: "{{ doc('score') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('score_basis') }}"
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: channels_are_weighted_by_volume
    description: >
      (0.5·100 + 0.25·300) / 400 = 0.3125.
    model: dependency_scores
    given:
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,AT,0.5,100
          2024,portfolio,AT,0.25,300
    expect:
      format: csv
      rows: |
        banking_hhi,portfolio_hhi,score,basis
        0.5,0.25,0.3125,both

  - name: one_empty_channel_leaves_the_other
    description: >
      The empty channel is null, not 0. In 2025 no country has the portfolio channel, which is
      flagged.
    model: dependency_scores
    given:
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,AT,0.1,3
          2024,portfolio,BE,0.3,7
          2025,banking,AT,0.2,3
    expect:
      format: csv
      rows: |
        year,country_code,banking_hhi,portfolio_usd_mn,score,basis,channel_missing_in_year
        2024,AT,0.1,,0.1,banking_only,
        2024,BE,,7,0.3,portfolio_only,
        2025,AT,0.2,,0.2,banking_only,portfolio
