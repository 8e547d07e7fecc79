models:
  - name: isi_v01_scores
    description: |
      The frozen ISI v0.1 result: one row per EU-27 member, for 2024.

      Channel A equals the figures that ISI published. Channel B does not, because ISI's table
      reverses holder and issuer; this one follows the written method.

      {{ doc('score_formula') }}
    data_tests:
      - unique_key:
          name: unique_key_isi_v01_scores
          arguments:
            columns: [country_code]
            as_many_as: >-
              from {{ ref('dependency_scores') }} join {{ ref('countries') }} using (country_code)
              where year = 2024 and is_eu27
      - fractions:
          arguments: {required: [score]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: rank
        data_type: bigint
        description: 1 for the most concentrated. Equal scores share a rank.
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
  - name: members_of_2024_keep_their_rank
    model: isi_v01_scores
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,banking_hhi,banking_usd_mn,portfolio_hhi,portfolio_usd_mn,score,basis,channel_missing_in_year,data_origin,eu_rank
          2024,AT,0.9,1,0.11,80,0.12,both,,files,4
          2024,BE,0.2,20,0.4,21,0.3,both,,files,2
          2024,CY,0.3,70,,,0.3,banking_only,portfolio,files,2
          2024,DE,0.45,60,0.35,5,0.44,both,,files,1
          2024,US,0.7,8,0.8,9,0.75,both,,files,
          2023,AT,0.6,2,,,0.6,banking_only,portfolio,files,1
          2025,AT,0.5,3,,,0.5,banking_only,portfolio,files,1
    expect:
      format: csv
      rows: |
        year,country_code,rank,banking_hhi,banking_usd_mn,portfolio_hhi,portfolio_usd_mn,score,basis,channel_missing_in_year,data_origin
        2024,DE,1,0.45,60,0.35,5,0.44,both,,files
        2024,BE,2,0.2,20,0.4,21,0.3,both,,files
        2024,CY,2,0.3,70,,,0.3,banking_only,portfolio,files
        2024,AT,4,0.9,1,0.11,80,0.12,both,,files
