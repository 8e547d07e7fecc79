models:
  - name: score_bounds
    description: |
      One row per year and country: where its score could lie if every unnamed creditor were named.
      For each channel, with T = W + U:

          C_low  = C·W² / T²
          C_high = (C·W² + 2·max(V)·U + U²) / T²

      The low end spreads U, the unnamed amount, thinly. The high end gives it all to the largest
      creditor. The channels are combined with weights T, and the range is widened if need be to
      contain the score. It covers amounts that are reported but unnamed, not creditors who report
      nothing.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - fractions:
          arguments: {required: [score_low, score_high], optional: [coverage_ratio]}
      - holds:
          name: bounds_contain_the_score
          arguments:
            condition: >-
              score between score_low and score_high and coalesce(rank_best <= rank_worst, true)
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: score
        data_type: double
        description: "{{ doc('score') }}"
      - name: score_low
        data_type: double
        description: The lowest that the score could be.
      - name: score_high
        data_type: double
        description: The highest that it could be.
      - name: rank_best
        data_type: bigint
        description: >
          Its rank among EU members at its high end and their low ends; 1 is the most concentrated.
          Null outside the EU.
      - name: rank_worst
        data_type: bigint
        description: Its rank at its low end and their high ends. Null outside the EU.
      - name: coverage_ratio
        data_type: double
        description: >
          The share of both channels together that has a named creditor. Null if unknown for either.
      - name: is_coverage_unknown
        data_type: boolean
        description: >
          A channel has no row for unnamed amounts, so the bounds take them as 0 and may be too
          narrow.
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: ranks_set_one_end_against_the_others
    description: >
      AT's channels combine 1:3 to [0.3125, 0.5625]. BE overlaps it, and its range is widened to
      its score. CY lies below both. US is not ranked.
    model: score_bounds
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score
          2024,AT,0.5
          2024,BE,0.875
          2024,CY,0.25
          2024,US,1
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          BE,true
          CY,true
          US,false
      - input: ref('int_channel_bounds')
        format: csv
        rows: |
          year,country_code,total_usd_mn,hhi_low,hhi_high
          2024,AT,1,0.5,0.75
          2024,AT,3,0.25,0.5
          2024,BE,1,0.5,0.75
          2024,CY,1,0.125,0.25
          2024,US,1,1,1
    expect:
      format: csv
      rows: |
        country_code,score_low,score_high,rank_best,rank_worst
        AT,0.3125,0.5625,1,2
        BE,0.5,0.875,1,2
        CY,0.125,0.25,3,3
        US,1,1,,
