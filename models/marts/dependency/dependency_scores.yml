models:
  - name: dependency_scores
    description: |
      One row per year and country: how concentrated its foreign creditors are (ISI v0.1).

      {{ doc('score_formula') }}

      With both channels empty the country has no row. Nothing is imputed or rescaled, and debt
      securities held by banks are in both channels.
    data_tests:
      - unique_key:
          name: unique_key_dependency_scores
          arguments:
            columns: [year, country_code]
            as_many_as: select distinct year, country_code from {{ ref('creditor_shares') }}
      - fractions:
          arguments: {required: [score, pooled_hhi], optional: [banking_hhi, portfolio_hhi]}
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
      - name: creditor_count
        data_type: bigint
        description: Its named creditors. One that is in both channels counts once.
      - name: is_thin
        data_type: boolean
        description: "{{ doc('is_thin') }}"
      - name: lacks_a_channel
        data_type: boolean
        description: The score rests on one channel in a year that has two.
      - name: eu_rank
        data_type: bigint
        description: Among the EU-27, 1 for the most concentrated. Equal scores share a rank. Null for others.
      - name: eu_ranked_among
        data_type: bigint
        description: How many members have a score in the year. Null for others.
      - name: world_rank
        data_type: bigint
        description: The rank among all countries, even those whose scores cannot be compared.
      - name: world_ranked_among
        data_type: bigint
        description: How many countries have a score in the year.
      - name: pooled_hhi
        data_type: double
        description: "{{ doc('pooled_hhi') }}"
      - name: effective_creditors
        data_type: double
        description: "{{ doc('effective_creditors') }}"
      - name: comparable_rank
        data_type: bigint
        description: >
          The world rank to quote: among the scores that rest on the same channels and are not thin.
          Null for a thin score.
      - name: comparable_among
        data_type: bigint
        description: How many scores that rank is among.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: channels_are_weighted_by_volume_and_weak_scores_flagged
    description: >
      AT in 2024: (0.5·25 + 0.25·75) / 100 = 0.3125, and three creditors with 100 between them are
      just enough. CY's two creditors and BE's 99.9 are thin. An empty channel is null, not 0. In 2023
      and 2025 no country has one of the channels, so none lacks it more than another. CY and DE
      tie, and US ranks in the world only.
    model: dependency_scores
    given:
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,AT,0.5,25
          2024,portfolio,AT,0.25,75
          2024,portfolio,BE,0.3,99.9
          2024,banking,CY,0.75,300
          2024,portfolio,CY,1,100
          2024,banking,DE,0.8125,700
          2024,banking,US,0.9,800
          2025,banking,AT,0.2,3
          2023,portfolio,AT,0.1,7
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code
          2024,banking,AT,DE
          2024,banking,AT,FR
          2024,portfolio,AT,US
          2024,portfolio,BE,DE
          2024,portfolio,BE,FR
          2024,portfolio,BE,IT
          2024,portfolio,BE,US
          2024,banking,CY,DE
          2024,banking,CY,FR
          2024,portfolio,CY,DE
          2024,banking,DE,FR
          2024,banking,US,FR
          2025,banking,AT,DE
          2023,portfolio,AT,DE
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          BE,true
          CY,true
          DE,true
          US,false
    expect:
      format: csv
      rows: |
        year,country_code,banking_hhi,banking_usd_mn,portfolio_hhi,portfolio_usd_mn,score,basis,channel_missing_in_year,creditor_count,is_thin,lacks_a_channel,eu_rank,eu_ranked_among,world_rank,world_ranked_among
        2024,AT,0.5,25,0.25,75,0.3125,both,,3,false,false,3,4,4,5
        2024,BE,,,0.3,99.9,0.3,portfolio_only,,4,true,true,4,4,5,5
        2024,CY,0.75,300,1,100,0.8125,both,,2,true,false,1,4,2,5
        2024,DE,0.8125,700,,,0.8125,banking_only,,1,true,true,1,4,2,5
        2024,US,0.9,800,,,0.9,banking_only,,1,true,true,,,1,5
        2025,AT,0.2,3,,,0.2,banking_only,portfolio,1,true,false,1,1,1,1
        2023,AT,,,0.1,7,0.1,portfolio_only,banking,1,true,false,1,1,1,1

  - name: equal_lone_channels_tie_whatever_their_volumes
    description: In floating point, 0.1·3 / 3 is not 0.1·5 / 5.
    model: dependency_scores
    given:
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,AT,0.1,3
          2024,banking,BE,0.1,5
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,country_code
          2024,AT
          2024,BE
      - input: ref('countries')
        rows: [{country_code: AT}, {country_code: BE}]
    expect:
      rows: [{score: 0.1, world_rank: 1}, {score: 0.1, world_rank: 1}]

  - name: channels_are_pooled_and_only_like_scores_ranked
    description: >
      AT's creditors hold 200, 100 and 100 once DE's channels are added up. BE has bank claims only,
      as do CY, which ranks above it, and DE, which is thin. 2023 is ranked apart.
    model: dependency_scores
    given:
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,AT,0.52,250
          2024,portfolio,AT,0.56,150
          2024,banking,BE,0.25,800
          2024,banking,CY,0.375,1600
          2024,banking,DE,1,900
          2023,banking,CY,0.375,160
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,banking,AT,DE,150
          2024,banking,AT,FR,100
          2024,portfolio,AT,DE,50
          2024,portfolio,AT,US,100
          2024,banking,BE,DE,200
          2024,banking,BE,FR,200
          2024,banking,BE,IT,200
          2024,banking,BE,US,200
          2024,banking,CY,DE,800
          2024,banking,CY,FR,400
          2024,banking,CY,IT,400
          2024,banking,DE,FR,900
          2023,banking,CY,DE,40
          2023,banking,CY,FR,80
          2023,banking,CY,IT,40
      - input: ref('countries')
        rows: [{country_code: AT}, {country_code: BE}, {country_code: CY}, {country_code: DE}]
    expect:
      format: csv
      rows: |
        year,country_code,pooled_hhi,effective_creditors,comparable_rank,comparable_among
        2024,AT,0.375,2.6666666666666665,1,1
        2024,BE,0.25,4,2,2
        2024,CY,0.375,2.6666666666666665,1,2
        2024,DE,1,1,,
        2023,CY,0.375,2.6666666666666665,1,1
