models:
  - name: score_sensitivity
    description: |
      One row per year, variant and country: the score and the EU rank with one choice of ISI v0.1
      made otherwise, beside those of v0.1.

      | Variant | Differs in that |
      |---|---|
      | `filled` | Missing pairs take their stand-ins, scaled down together if they exceed a known unnamed amount |
      | `bank_nationality` | Channel A is consolidated guarantor-basis claims of the year's latest loaded quarter. A year without any has no rows |
      | `without_financial_centres` | The creditors in the seed `financial_centres` are left out |
      | `equal_weights` | The channels weigh the same |
      | `pooled` | Each creditor's channels are added up before the shares are taken |
      | `without_overlap` | Banks' debt securities, as `debt_coverage` estimates them, are taken off Channel A's weight. It has rows only where they are known |
    data_tests:
      - unique_key:
          name: unique_key_score_sensitivity
          arguments:
            columns: [year, variant, country_code]
            as_many_as: >-
              select year, variant, country_code from {{ ref('int_variant_positions') }}
              union select year, unnest(['filled', 'equal_weights', 'pooled']), country_code
              from {{ ref('dependency_scores') }}
      - fractions:
          arguments: {required: [score, filled_share]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: variant
        data_type: varchar
        description: "{{ doc('variant') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: score
        data_type: double
        description: The score under the variant.
      - name: rank
        data_type: bigint
        description: Its rank among the EU-27; 1 is the most concentrated. Null outside the EU.
      - name: ranked_among
        data_type: bigint
        description: How many members have a score under the variant. Null outside the EU.
      - name: v01_score
        data_type: double
        description: The score of `dependency_scores`. Null if there is none.
      - name: v01_rank
        data_type: bigint
        description: That score's rank among the EU-27.
      - name: basis
        data_type: varchar
        description: "{{ doc('score_basis') }}"
      - name: is_thin
        data_type: boolean
        description: "{{ doc('is_thin') }}"
      - name: filled_share
        data_type: double
        description: The share of the amount behind the score that is stand-ins.
      - name: claims_period
        data_type: varchar
        description: "{{ doc('claims_period') }}"
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: variants_are_scored_and_ranked_apart
    description: >
      AT's channels are 0.625 on 100 and 1 on 300, which gives 0.90625 by volume and 0.8125 with
      equal weights. It ranks below BE in v0.1, and above it when filled or pooled. US is not ranked.
    model: score_sensitivity
    given:
      - input: ref('int_variant_positions')
        format: csv
        rows: |
          year,variant,channel,country_code,creditor_code,position_usd_mn,filled_usd_mn,claims_period
          2024,filled,banking,AT,DE,75,0,
          2024,filled,banking,AT,SE,25,25,
          2024,filled,portfolio,AT,US,300,300,
          2024,filled,banking,BE,DE,70,0,
          2024,filled,banking,BE,FR,10,10,
          2024,filled,banking,US,DE,7,0,
          2024,equal_weights,banking,AT,DE,75,0,
          2024,equal_weights,banking,AT,SE,25,0,
          2024,equal_weights,portfolio,AT,DE,300,0,
          2024,bank_nationality,banking,BE,NL,40,0,2024-Q3
          2024,bank_nationality,banking,BE,FR,20,0,2024-Q3
          2024,bank_nationality,banking,BE,DE,20,0,2024-Q3
          2023,filled,portfolio,AT,DE,5,0,
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          BE,true
          US,false
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,score,eu_rank,pooled_hhi,basis,is_thin
          2024,AT,0.2,2,0.19,both,false
          2024,BE,0.3,1,0.18,both,true
          2024,US,0.4,,0.4,banking_only,false
          2022,AT,0.5,1,0.5,banking_only,false
    expect:
      format: csv
      rows: |
        year,variant,country_code,score,rank,ranked_among,v01_score,v01_rank,basis,is_thin,filled_share,claims_period,channel_missing_in_year
        2024,filled,AT,0.90625,1,2,0.2,2,both,false,0.8125,,
        2024,filled,BE,0.78125,2,2,0.3,1,banking_only,true,0.125,,
        2024,filled,US,1,,,0.4,,banking_only,true,0,,
        2024,equal_weights,AT,0.8125,1,1,0.2,2,both,true,0,,
        2024,bank_nationality,BE,0.375,1,1,0.3,1,banking_only,true,0,2024-Q3,portfolio
        2023,filled,AT,1,1,1,,,portfolio_only,true,0,,banking
        2024,pooled,AT,0.19,1,2,0.2,2,both,false,0,,
        2024,pooled,BE,0.18,2,2,0.3,1,both,true,0,,
        2024,pooled,US,0.4,,,0.4,,banking_only,false,0,,
        2022,pooled,AT,0.5,1,1,0.5,1,banking_only,false,0,,portfolio

  - name: ties_share_a_rank_and_thinness_takes_the_whole_amount
    description: >
      AT and BE tie, so CY is third. Its three creditors hold 120 between them.
    model: score_sensitivity
    given:
      - input: ref('int_variant_positions')
        format: csv
        rows: |
          year,variant,channel,country_code,creditor_code,position_usd_mn,filled_usd_mn
          2024,filled,banking,AT,DE,5,0
          2024,filled,banking,BE,DE,7,0
          2024,filled,banking,CY,DE,30,0
          2024,filled,banking,CY,FR,40,0
          2024,filled,banking,CY,US,50,0
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          BE,true
          CY,true
      - input: ref('dependency_scores')
        rows: []
    expect:
      format: csv
      rows: |
        country_code,rank,is_thin
        AT,1,true
        BE,1,true
        CY,3,false

  - name: the_overlap_comes_off_the_banks_weight_once
    description: >
      Banks keep 100 - 60 of their weight, and their concentration: (0.625·40 + 1·120) / 160.
    model: score_sensitivity
    given:
      - input: ref('int_variant_positions')
        format: csv
        rows: |
          year,variant,channel,country_code,creditor_code,position_usd_mn,filled_usd_mn,overlap_usd_mn
          2024,without_overlap,banking,AT,DE,75,0,60
          2024,without_overlap,banking,AT,SE,25,0,60
          2024,without_overlap,portfolio,AT,US,120,0,
      - input: ref('countries')
        rows: [{country_code: AT, is_eu27: true}]
      - input: ref('dependency_scores')
        rows: []
    expect:
      rows: [{score: 0.90625}]
