models:
  - name: creditor_contributions
    description: |
      One row per year, country and creditor: its additive part of the score. With ω the channels'
      weights:

          part_j = Σ over channels of ω·s_j²        F = Σ part_j
    data_tests:
      - unique_key:
          name: unique_key_creditor_contributions
          arguments:
            columns: [year, country_code, creditor_code]
            as_many_as: >-
              select distinct year, country_code, creditor_code from {{ ref('creditor_shares') }}
      - sums_to_one:
          arguments:
            columns: [combined_share, share_of_score]
            within: [year, country_code]
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('creditor_code') }}"
      - name: position_usd_mn
        data_type: double
        description: What the creditor holds in both channels together, in USD millions.
      - name: banking_share
        data_type: double
        description: Its share of bank claims. Null if it has none.
      - name: portfolio_share
        data_type: double
        description: Its share of debt securities. Null if it has none.
      - name: combined_share
        data_type: double
        description: Its share of both channels together.
      - name: score_part
        data_type: double
        description: Its part of the score.
      - name: share_of_score
        data_type: double
        description: That part as a share of the score.
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: parts_weight_squared_shares
    description: >
      DE: 0.25·0.5² + 0.75·1² = 0.8125. FR: 0.25·0.5² = 0.0625.
    model: creditor_contributions
    given:
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,share
          2024,banking,AT,DE,2,0.5
          2024,banking,AT,FR,2,0.5
          2024,portfolio,AT,DE,12,1
          2023,banking,AT,US,7,1
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,channel_weight
          2024,banking,AT,0.25
          2024,portfolio,AT,0.75
          2023,banking,AT,1
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,channel_missing_in_year,data_origin
          2024,AT,,files
          2023,AT,portfolio,files
    expect:
      format: csv
      rows: |
        year,creditor_code,position_usd_mn,banking_share,portfolio_share,combined_share,score_part,channel_missing_in_year,data_origin
        2024,DE,14,0.5,1,0.875,0.8125,,files
        2024,FR,2,0.5,,0.125,0.0625,,files
        2023,US,7,1,,1,1,portfolio,files
