models:
  - name: score_changes
    description: |
      One row per year and country that also has a score the year before: why the score moved. Over
      the channels present in both years, with last year's weights ω rescaled to sum to 1, and C*
      the concentration among creditors present in both years (0 if there are none):

          shift        = Σ ω·(C*₁ − C*₀)
          creditor set = Σ ω·((C₁ − C*₁) − (C₀ − C*₀))
          channel mix  = the rest
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - holds:
          name: parts_sum_to_the_change
          arguments:
            condition: >-
              abs(shift_effect + creditor_set_effect + channel_mix_effect - (score - previous_score)) < 1e-12
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: previous_score
        data_type: double
        description: The score a year earlier.
      - name: score
        data_type: double
        description: "{{ doc('score') }}"
      - name: score_change
        data_type: double
        description: The score less the previous one.
      - name: shift_effect
        data_type: double
        description: The part due to shifts among the same creditors.
      - name: creditor_set_effect
        data_type: double
        description: The part due to creditors entering or leaving the data.
      - name: channel_mix_effect
        data_type: double
        description: The part due to the channels' weights, or to a channel arriving or leaving.
      - name: is_comparable
        data_type: boolean
        description: Both years rest on the same channels.
      - name: previous_basis
        data_type: varchar
        description: The channels behind the previous score.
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
  - name: a_change_splits_into_three_parts
    description: >
      DE and FR go from 1:1 to 3:1, which lifts C* from 0.5 to 0.625. US enters with half, which
      takes C to 0.40625. The portfolio channel arrives and lifts the score to 0.703125.
    model: score_changes
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score,basis
          2023,AT,0.5,banking_only
          2024,AT,0.703125,both
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2023,banking,AT,0.5,2
          2024,banking,AT,0.40625,8
          2024,portfolio,AT,1,8
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,share
          2023,banking,AT,DE,0.5
          2023,banking,AT,FR,0.5
          2024,banking,AT,DE,0.375
          2024,banking,AT,FR,0.125
          2024,banking,AT,US,0.5
          2024,portfolio,AT,DE,1
    expect:
      format: csv
      rows: |
        score_change,shift_effect,creditor_set_effect,channel_mix_effect,is_comparable
        0.203125,0.125,-0.21875,0.296875,false
