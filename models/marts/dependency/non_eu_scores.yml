models:
  - name: non_eu_scores
    description: |
      One row per year and country with a creditor outside the EU-27: the score over those creditors
      alone. Membership is that of 2024 in every year, so the United Kingdom is always outside.
    data_tests:
      - unique_key:
          name: unique_key_non_eu_scores
          arguments:
            columns: [year, country_code]
            as_many_as: >-
              select distinct year, country_code from {{ ref('creditor_shares') }}
              where creditor_code not in (select country_code from {{ ref('countries') }} where
              is_eu27)
      - fractions:
          arguments: {required: [non_eu_score, non_eu_share]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: banking_hhi
        data_type: double
        description: Concentration among non-EU bank creditors. Null if there are none.
      - name: portfolio_hhi
        data_type: double
        description: Concentration among non-EU holders of debt securities. Null if there are none.
      - name: non_eu_score
        data_type: double
        description: The two, weighted by non-EU volumes.
      - name: non_eu_usd_mn
        data_type: double
        description: Owed to named non-EU creditors, in USD millions.
      - name: non_eu_share
        data_type: double
        description: That amount as a share of what all named creditors hold.
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: eu_creditors_are_set_aside
    description: >
      Without DE, the banks of US and GB stand 3:1, which gives 0.625, and JP holds all the debt.
      The channels then weigh 4:12.
    model: non_eu_scores
    given:
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn,share
          2024,banking,AT,DE,4,0.5
          2024,banking,AT,US,3,0.375
          2024,banking,AT,GB,1,0.125
          2024,portfolio,AT,DE,12,0.5
          2024,portfolio,AT,JP,12,0.5
          2023,banking,AT,US,7,1
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          DE,true
          US,false
          GB,false
          JP,false
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,banking_usd_mn,portfolio_usd_mn,channel_missing_in_year,data_origin
          2024,AT,8,24,,files
          2023,AT,7,,portfolio,files
    expect:
      format: csv
      rows: |
        year,banking_hhi,portfolio_hhi,non_eu_score,non_eu_usd_mn,non_eu_share,channel_missing_in_year,data_origin
        2024,0.625,1,0.90625,16,0.5,,files
        2023,1,,1,7,1,portfolio,files
