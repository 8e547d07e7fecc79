models:
  - name: broad_scores
    description: |
      One row per year and country: the score with a third channel, loans to the government. It is
      findep's own, and no part of ISI v0.1. With C each channel's concentration and W its volume:

          broad_score = Σ C·W / Σ W        over the channels that the country has

      Without a third channel it equals the score.

      {{ doc('public_loans') }}
    data_tests:
      - unique_key:
          name: unique_key_broad_scores
          arguments:
            columns: [year, country_code]
            as_many_as: >
              select year, country_code from {{ ref('dependency_scores') }}
              union select year, country_code from {{ ref('int_public_debt') }}
              where creditor_kind = 'country' and flaw is null
              and item not in ('bonds', 'multilateral')
              group by year, country_code, area_code having sum(debt_usd_mn) > 0
      - fractions:
          arguments: {required: [broad_score, top_creditor_share, pooled_hhi], optional: [public_loans_hhi]}
      - holds:
          name: two_channels_give_the_score
          arguments:
            condition: public_loans_usd_mn is not null or abs(broad_score - score) < 1e-12
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: broad_score
        data_type: double
        description: From 0 (spread out) to 1 (one creditor country).
      - name: score
        data_type: double
        description: The score of `dependency_scores`. Null if the country has public loans alone.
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
      - name: public_loans_hhi
        data_type: double
        description: Concentration of the third channel. Null if the country has none.
      - name: public_loans_usd_mn
        data_type: double
        description: The third channel's volume, in USD millions. Null if there is none.
      - name: named_usd_mn
        data_type: double
        description: "{{ doc('named_usd_mn') }}"
      - name: top_creditor_code
        data_type: varchar
        description: The country that holds most over all channels; of equals, the first by code.
      - name: top_creditor_share
        data_type: double
        description: Its share of `named_usd_mn`, not of the whole debt.
      - name: creditor_count
        data_type: bigint
        description: Its named creditor countries. One that is in several channels counts once.
      - name: channels
        data_type: varchar
        description: >
          Those of `banking`, `portfolio` and `public_loans` that it has, joined by commas.
      - name: no_public_loans_reason
        data_type: varchar
        description: "{{ doc('no_public_loans_reason') }}"
      - name: channel_missing_in_year
        data_type: varchar
        description: >
          `banking`, `portfolio` or `both`, if no country has that channel in this year. Such a
          year's scores cannot be compared with those of other years.
      - name: lacks_a_channel
        data_type: boolean
        description: >
          It lacks Channel A or B in a year that has it, or its public loans are loaded only in
          part.
      - name: is_thin
        data_type: boolean
        description: It rests on fewer than three named creditors or on under USD 100 million.
      - name: share_in_broad_score
        data_type: double
        description: "{{ doc('share_in_broad_score') }}"
      - name: is_narrow
        data_type: boolean
        description: >
          The broad score sees under a third of the external debt. Null without a total.
      - name: eu_rank
        data_type: bigint
        description: Its rank among the EU-27; 1 is the most concentrated. Null outside the EU.
      - name: eu_ranked_among
        data_type: bigint
        description: How many members have a broad score in this year. Null outside the EU.
      - name: world_rank
        data_type: bigint
        description: Its rank among all countries, thin and narrow scores included.
      - name: world_ranked_among
        data_type: bigint
        description: How many countries have a broad score in this year.
      - name: previous_broad_score
        data_type: double
        description: The broad score of the year before. Null if there is none.
      - name: break_causes
        data_type: varchar
        description: >
          Why the year cannot be compared with the one before: `basis` if the channels differ, and
          `entered` or `left` if such creditors hold over 5% of a channel.
      - name: is_comparable
        data_type: boolean
        description: >
          Nothing breaks the line from the year before. Null if that has no broad score.
      - name: entered_creditors
        data_type: varchar
        description: The new creditors of the channel in which they hold most, largest first.
      - name: entered_share
        data_type: double
        description: Their share of that channel. Null if no channel is in both years.
      - name: left_creditors
        data_type: varchar
        description: The creditors that left the channel in which they held most, largest first.
      - name: left_share
        data_type: double
        description: >
          Their share of that channel in the year before. Null if no channel is in both years.
      - name: pooled_hhi
        data_type: double
        description: "{{ doc('pooled_hhi') }}"
      - name: effective_creditors
        data_type: double
        description: "{{ doc('effective_creditors') }}"
      - name: broad_score_exceeds_debt
        data_type: boolean
        description: It sees more than the recorded external debt. Null without a total.
      - name: peer_group
        data_type: varchar
        description: >
          Those with which it can be compared: `states with public loans`, `states without public
          loans`, or the `territories` of the seed of that name.
      - name: comparable_rank
        data_type: bigint
        description: >
          The world rank to quote: among the scores of its peer group that are not thin. Null for a
          thin score.
      - name: comparable_among
        data_type: bigint
        description: How many scores that rank is among.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: three_channels_are_weighted_by_volume_and_weak_scores_flagged
    description: >
      LK: (0.5·64 + 0.25·32 + 0.625·32) / 128. BE and CY tie. PK has public loans alone, and so has
      every country in 1995. CY's are loaded in part.
    model: broad_scores
    given:
      - {input: ref('territories'), rows: []}
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,public_loans,LK,CN,24
          2024,public_loans,LK,JP,8
          2024,banking,LK,JP,64
          2024,public_loans,PK,CN,5
          1995,public_loans,PK,JP,6
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,LK,0.5,64
          2024,portfolio,LK,0.25,32
          2024,banking,AT,0.125,200
          2024,banking,BE,0.75,99
          2024,portfolio,CY,0.75,300
          2020,banking,AT,0.375,400
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score,channel_missing_in_year,lacks_a_channel
          2024,LK,0.4,,false
          2024,AT,0.125,,true
          2024,BE,0.75,,false
          2024,CY,0.75,,false
          2020,AT,0.375,portfolio,false
      - input: ref('debt_coverage')
        format: csv
        rows: |
          year,country_code,named_usd_mn,share_in_broad_score,share_in_score,no_public_loans_reason
          2024,LK,128,0.5,0.25,
          2024,AT,200,0.25,0.25,not covered
          2024,BE,99,,,no creditor country
          2024,CY,300,2,2,few creditors
          2024,PK,5,0.125,,
          1995,PK,6,0.75,,
          2020,AT,400,1,1,not loaded
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code,creditor_code,share,banking_usd_mn
          2024,LK,US,0.375,
          2024,LK,JP,0.375,64
          2024,LK,CN,0.25,
          2024,AT,DE,0.75,
          2024,AT,FR,0.25,
          2024,BE,DE,0.125,
          2024,BE,FR,0.625,
          2024,BE,IT,0.25,
          2024,CY,EL,1,
          2024,PK,CN,1,
          1995,PK,JP,1,
          2020,AT,IT,1,
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          LK,false
          PK,false
          AT,true
          BE,true
          CY,true
    expect:
      format: csv
      rows: |
        year,country_code,broad_score,score,banking_hhi,banking_usd_mn,portfolio_hhi,portfolio_usd_mn,public_loans_hhi,public_loans_usd_mn,named_usd_mn,top_creditor_code,top_creditor_share,creditor_count,channels,no_public_loans_reason,channel_missing_in_year,lacks_a_channel,is_thin,share_in_broad_score,is_narrow,eu_rank,eu_ranked_among,world_rank,world_ranked_among
        2024,LK,0.46875,0.4,0.5,64,0.25,32,0.625,32,128,JP,0.375,3,"banking, portfolio, public_loans",,,false,false,0.5,false,,,4,5
        2024,AT,0.125,0.125,0.125,200,,,,,200,DE,0.75,2,banking,not covered,,true,true,0.25,true,3,3,5,5
        2024,BE,0.75,0.75,0.75,99,,,,,99,FR,0.625,3,banking,no creditor country,,false,true,,,1,3,2,5
        2024,CY,0.75,0.75,,,0.75,300,,,300,EL,1,1,portfolio,few creditors,,true,true,2,false,1,3,2,5
        2024,PK,1,,,,,,1,5,5,CN,1,1,public_loans,,,true,true,0.125,true,,,1,5
        1995,PK,1,,,,,,1,6,6,JP,1,1,public_loans,,both,false,true,0.75,false,,,1,1
        2020,AT,0.375,0.375,0.375,400,,,,,400,IT,1,1,banking,not loaded,portfolio,false,true,1,false,1,1,1,1

  - name: other_channels_or_creditors_break_the_broad_scores_line
    description: >
      In 2021 China enters LK's public loans with 75%, and Italy's banks leave with half of theirs.
      In 2022 it has no bank claims. 2023 is like 2022, and 2025 follows a gap. PK's channels tie.
    model: broad_scores
    given:
      - {input: ref('territories'), rows: []}
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2020,banking,LK,DE,2
          2020,banking,LK,IT,2
          2020,public_loans,LK,JP,3
          2020,public_loans,LK,KW,1
          2021,banking,LK,DE,7
          2021,banking,LK,FR,1
          2021,public_loans,LK,JP,1
          2021,public_loans,LK,CN,3
          2022,public_loans,LK,JP,4
          2022,public_loans,LK,CN,4
          2023,public_loans,LK,JP,7
          2023,public_loans,LK,CN,1
          2025,public_loans,LK,IN,5
          2020,banking,PK,DE,1
          2020,public_loans,PK,CN,1
          2021,banking,PK,FR,1
          2021,public_loans,PK,JP,1
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2020,banking,LK,0.5,4
          2021,banking,LK,0.75,12
          2020,banking,PK,1,1
          2021,banking,PK,1,1
      - input: ref('dependency_scores')
        rows: []
      - input: ref('debt_coverage')
        format: csv
        rows: |
          year,country_code
          2020,LK
          2021,LK
          2022,LK
          2023,LK
          2025,LK
          2021,PK
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code
          2020,LK
          2021,LK
          2022,LK
          2023,LK
          2025,LK
          2021,PK
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          LK,false
          PK,false
    expect:
      format: csv
      rows: |
        year,country_code,previous_broad_score,break_causes,is_comparable,entered_creditors,entered_share,left_creditors,left_share
        2020,LK,,,,,,,
        2021,LK,0.5625,"entered, left",false,CN,0.75,IT,0.5
        2022,LK,0.71875,basis,false,,0,,0
        2023,LK,0.5,,true,,0,,0
        2025,LK,,,,,,,
        2021,PK,1,"entered, left",false,FR,1,DE,1

  - name: states_and_territories_are_ranked_apart
    description: >
      LK and PK have public loans, US has none, and NC is a territory. PK sees just all of its debt.
      TO has too little money for a rank.
    model: broad_scores
    given:
      - input: ref('territories')
        rows: [{country_code: NC}]
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,public_loans,LK,CN,3
          2024,public_loans,LK,JP,1
          2024,public_loans,PK,CN,5
          2024,public_loans,TO,CN,7
      - input: ref('channel_concentration')
        format: csv
        rows: |
          year,channel,country_code,hhi,volume_usd_mn
          2024,banking,US,0.125,900
          2024,banking,NC,0.875,800
      - {input: ref('dependency_scores'), rows: []}
      - input: ref('debt_coverage')
        format: csv
        rows: |
          year,country_code,named_usd_mn,share_in_broad_score
          2024,LK,400,0.5
          2024,PK,500,1
          2024,TO,7,1.001
          2024,US,900,
          2024,NC,800,0.75
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code,share
          2024,LK,0.5
          2024,LK,0.25
          2024,LK,0.25
          2024,PK,0.25
          2024,PK,0.25
          2024,PK,0.25
          2024,PK,0.25
          2024,TO,1
          2024,US,0.25
          2024,US,0.5
          2024,US,0.25
          2024,NC,0.25
          2024,NC,0.25
          2024,NC,0.5
      - input: ref('countries')
        format: csv
        rows: |
          country_code
          LK
          PK
          TO
          US
          NC
    expect:
      format: csv
      rows: |
        country_code,pooled_hhi,effective_creditors,broad_score_exceeds_debt,peer_group,comparable_rank,comparable_among
        LK,0.375,2.6666666666666665,false,states with public loans,2,2
        PK,0.25,4,false,states with public loans,1,2
        TO,1,1,true,states with public loans,,
        US,0.375,2.6666666666666665,,states without public loans,1,1
        NC,0.375,2.6666666666666665,false,territories,1,1
