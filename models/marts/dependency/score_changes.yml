models:
  - name: score_changes
    description: |
      One row per year and country that also has a score the year before: why the score moved. Over
      the channels present in both years, with last year's weights ω rescaled to sum to 1, and C*
      the concentration among creditors present in both years (0 if there are none):

          shift        = Σ ω·(C*₁ − C*₀)
          creditor set = Σ ω·((C₁ − C*₁) − (C₀ − C*₀))
          channel mix  = the rest

      `creditor_changes` has a row for each creditor that entered or left.
    data_tests:
      - unique_key:
          name: unique_key_score_changes
          arguments:
            columns: [year, country_code]
            as_many_as: >-
              select year, country_code from {{ ref('dependency_scores') }}
              intersect select year + 1, country_code from {{ ref('dependency_scores') }}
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
        description: >
          Both years rest on the same channels, and neither `entered_share` nor `left_share` is over
          5%.
      - name: previous_basis
        data_type: varchar
        description: The channels behind the previous score.
      - name: basis
        data_type: varchar
        description: "{{ doc('score_basis') }}"
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: entered_creditors
        data_type: varchar
        description: >
          The creditors that entered a channel, largest share first, such as `CA, US`. Null if none
          did.
      - name: entered_share
        data_type: double
        description: "What they hold of a channel this year: the larger, if there are two."
      - name: left_creditors
        data_type: varchar
        description: The creditors that left a channel, likewise.
      - name: left_share
        data_type: double
        description: What they held of a channel last year, likewise.
      - name: break_causes
        data_type: varchar
        description: "{{ doc('break_causes') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_change_splits_into_three_parts
    description: >
      DE and FR go from 1:1 to 3:1, which lifts C* from 0.5 to 0.625. US enters with half, which
      takes C to 0.40625. The portfolio channel arrives and lifts the score to 0.703125. None of
      2022's creditors lasts.
    model: score_changes
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score,basis
          2023,AT,0.5,banking_only
          2024,AT,0.703125,both
          2022,AT,0.0625,banking_only
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2022,banking,AT,0.0625,4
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
      - input: ref('creditor_changes')
        rows: []
    expect:
      format: csv
      rows: |
        score_change,shift_effect,creditor_set_effect,channel_mix_effect,is_comparable
        0.203125,0.125,-0.21875,0.296875,false
        0.4375,0,0.4375,0,true

  - name: two_lasting_channels_take_last_years_weights
    description: >
      Banking goes from 1:1 to 3:1, a shift of 0.125. Portfolio's only creditor is replaced by two,
      which is all creditor set: -0.5. Last year's weights are 1:3. BE, CY and 2022 must not be mixed
      in.
    model: score_changes
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score,basis,channel_missing_in_year,data_origin
          2023,AT,0.875,both,,files
          2024,AT,0.5625,both,,files
          2023,BE,1,banking_only,,files
          2024,BE,0.25,portfolio_only,banking,files
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2023,banking,AT,0.5,2
          2023,portfolio,AT,1,6
          2024,banking,AT,0.625,16
          2024,portfolio,AT,0.5,16
          2023,banking,BE,1,5
          2024,portfolio,BE,0.25,7
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,share
          2022,banking,AT,DE,1
          2023,banking,AT,DE,0.5
          2023,banking,AT,FR,0.5
          2024,banking,AT,DE,0.75
          2024,banking,AT,FR,0.25
          2023,portfolio,AT,DE,1
          2024,portfolio,AT,FR,0.5
          2024,portfolio,AT,US,0.5
          2023,banking,BE,DE,1
          2023,banking,CY,DE,1
          2024,banking,CY,DE,1
      - input: ref('creditor_changes')
        rows: []
    expect:
      format: csv
      rows: |
        year,country_code,previous_score,score,score_change,shift_effect,creditor_set_effect,channel_mix_effect,previous_basis,basis,channel_missing_in_year,data_origin
        2024,AT,0.875,0.5625,-0.3125,0.03125,-0.375,0.03125,both,both,,files
        2024,BE,1,0.25,-0.75,0,0,-0.75,banking_only,portfolio_only,banking,files

  - name: over_five_percent_entering_or_leaving_breaks_the_series
    description: >
      Shares add up within a channel and a direction, never across them: AT stays comparable in
      2024. BE's two leavers pass 5% together, and so does the one that enters AT in 2025. CY loses a
      channel, and its movers of equal size are named in the order of their codes.
    model: score_changes
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,basis
          2023,AT,both
          2024,AT,both
          2025,AT,both
          2023,BE,both
          2024,BE,both
          2023,CY,both
          2024,CY,banking_only
          2023,DK,both
          2024,DK,both
      - input: ref('channel_concentration')
        rows: []
      - input: ref('creditor_shares')
        rows: []
      - input: ref('creditor_changes')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,change,share
          2024,banking,AT,US,entered,0.05
          2024,portfolio,AT,US,entered,0.001
          2024,portfolio,AT,CA,entered,0.03
          2024,banking,AT,JP,left,0.04
          2024,portfolio,AT,KR,left,0.035
          2024,portfolio,AT,JP,left,0.01
          2024,banking,BE,CH,left,0.03125
          2024,banking,BE,SE,left,0.046875
          2025,banking,AT,GB,entered,0.051
          2024,banking,CY,US,entered,0.0078125
          2024,banking,CY,DE,entered,0.0078125
          2024,banking,CY,IT,entered,0.0078125
          2024,banking,CY,SE,left,0.0078125
          2024,banking,CY,CH,left,0.0078125
          2024,banking,CY,JP,left,0.0078125
    expect:
      format: csv
      rows: |
        year,country_code,is_comparable,entered_creditors,entered_share,left_creditors,left_share,break_causes
        2024,AT,true,"US, CA",0.05,"JP, KR",0.045000000000000005,
        2024,BE,false,,0,"SE, CH",0.078125,left
        2024,CY,false,"DE, IT, US",0.0234375,"CH, JP, SE",0.0234375,basis
        2024,DK,true,,0,,0,
        2025,AT,false,GB,0.051,,0,entered
