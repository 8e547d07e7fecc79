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

      Where U is unknown in every channel there are no bounds and no range of ranks, and in other
      members' ranges the score stands for both ends. Where it is unknown in one of two channels it
      counts as 0 there, and the bounds are partial.
    data_tests:
      - unique_key:
          name: unique_key_score_bounds
          arguments:
            columns: [year, country_code]
            as_many_as: from {{ ref('dependency_scores') }}
      - fractions:
          arguments: {optional: [score_low, score_high, coverage_ratio]}
      - holds:
          name: bounds_contain_the_score
          arguments:
            condition: >-
              coalesce(score between score_low and score_high, is_coverage_unknown)
              and coalesce(rank_best <= rank_worst, true)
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
        description: The lowest that the score could be. Null if no channel's coverage is known.
      - name: score_high
        data_type: double
        description: The highest that it could be. Null where `score_low` is.
      - name: rank_best
        data_type: bigint
        description: >
          Its rank among EU members at its high end and their low ends; 1 is the most concentrated.
          Null outside the EU, and without bounds.
      - name: rank_worst
        data_type: bigint
        description: Its rank at its low end and their high ends. Null where `rank_best` is.
      - name: coverage_ratio
        data_type: double
        description: >
          The share of both channels together that has a named creditor. Null if unknown for either.
      - name: is_coverage_unknown
        data_type: boolean
        description: A channel has no row for unnamed amounts, so the bounds are partial or null.
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: is_partial
        data_type: boolean
        description: >
          The bounds allow for unnamed creditors in one of two channels only, and may be too narrow.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: ranks_set_one_end_against_the_others
    description: >
      AT's channels combine 1:3 to [0.3125, 0.5625]. BE's partial range overlaps it, and is widened
      up to its score; CY's is widened down. DE has no bounds, and its score lies above AT's range,
      which EE's only touches. US is not ranked, and 2023 is ranked apart.
    model: score_bounds
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score,channel_missing_in_year,data_origin
          2024,AT,0.5,,files
          2024,BE,0.875,,files
          2024,CY,0.0625,,files
          2024,DE,0.625,,files
          2024,EE,0.6,,files
          2024,US,0.95,,files
          2023,AT,0.98,portfolio,files
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          BE,true
          CY,true
          DE,true
          EE,true
          US,false
      - input: ref('int_channel_bounds')
        format: csv
        rows: |
          year,country_code,named_usd_mn,total_usd_mn,hhi_low,hhi_high,is_coverage_unknown
          2024,AT,0.5,1,0.5,0.75,false
          2024,AT,2.5,3,0.25,0.5,false
          2024,BE,2,2,0.75,0.75,true
          2024,BE,1,2,0.25,0.875,false
          2024,CY,7,8,0.125,0.3125,false
          2024,DE,5,5,0.625,0.625,true
          2024,EE,1,4,0.5625,0.7,false
          2024,US,3,8,0.9,1,false
          2023,AT,5,8,0.97,0.99,false
    expect:
      format: csv
      rows: |
        year,country_code,score,score_low,score_high,rank_best,rank_worst,coverage_ratio,is_coverage_unknown,channel_missing_in_year,is_partial,data_origin
        2024,AT,0.5,0.3125,0.5625,2,4,0.75,false,,false,files
        2024,BE,0.875,0.5,0.875,1,4,,true,,true,files
        2024,CY,0.0625,0.0625,0.3125,4,5,0.875,false,,false,files
        2024,DE,0.625,,,,,,true,,false,files
        2024,EE,0.6,0.5625,0.7,1,3,0.25,false,,false,files
        2024,US,0.95,0.9,1,,,0.375,false,,false,files
        2023,AT,0.98,0.97,0.99,1,1,0.625,false,portfolio,false,files
