models:
  - name: emerging_market_exposure_bilateral
    description: |
      One row per quarter, advanced lender (`country_code`) and emerging borrower. Groups are the
      World Economic Outlook's of 2026 in every period; places outside it, such as the Cayman
      Islands, are in neither.
    data_tests:
      - unique_key:
          name: unique_key_emerging_market_exposure_bilateral
          arguments:
            columns: [period, country_code, borrower_code]
            as_many_as: >-
              from {{ ref('int_bank_pairs') }}
              where lender_code in (select country_code from {{ ref('countries') }} where
              economy_group = 'advanced')
              and borrower_code in (select country_code from {{ ref('countries') }} where
              economy_group = 'emerging')
              and (claims_usd_mn is not null or claims_on_banks_usd_mn > 0 or (stand_in_usd_mn is
              not null and '{{ var('fill_missing_pairs') }}'::boolean))
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: borrower_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: exposure_usd_mn
        data_type: double
        description: Guarantor-basis claims, in USD millions. Null if only those on banks are known.
      - name: crisis_probability
        data_type: double
        description: "{{ doc('partner_probability') }}"
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: on_banks_usd_mn
        data_type: double
        description: >
          The published claims on banks alone, in USD millions. Null if none are loaded.
      - name: risk_weighted_on_banks_usd_mn
        data_type: double
        description: Claims on banks times the borrower's crisis probability, in USD millions.
      - name: crisis_probability_source
        data_type: varchar
        description: "{{ doc('probability_source') }}"
      - name: is_filled
        data_type: boolean
        description: "{{ doc('rests_on_stand_in') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: only_advanced_on_emerging_counts
    description: >
      AT's claims on TR count, 8 × 0.25 and on banks 3 × 0.25, and so do those on BR's banks. The
      stand-in for US is off.
    model: emerging_market_exposure_bilateral
    overrides:
      vars:
        fill_missing_pairs: false
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,claims_on_banks_usd_mn,stand_in_usd_mn
          2024-Q3,2024,AT,TR,8,3,
          2024-Q3,2024,AT,US,9,,
          2024-Q3,2024,AT,KY,10,,
          2024-Q3,2024,TR,BR,11,,
          2024-Q3,2024,KY,BR,12,,
          2024-Q3,2024,AT,BR,,0.5,
          2024-Q3,2024,US,TR,,0,20
      - input: ref('countries')
        format: csv
        rows: |
          country_code,economy_group
          AT,advanced
          US,advanced
          TR,emerging
          BR,emerging
          KY,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_source
          2024,TR,0.25,user_rating
          2023,TR,0.5,user_spread
          2024,AT,0.75,user_spread
    expect:
      format: csv
      rows: |
        period,year,country_code,borrower_code,exposure_usd_mn,crisis_probability,risk_weighted_usd_mn,on_banks_usd_mn,risk_weighted_on_banks_usd_mn,crisis_probability_source,is_filled
        2024-Q3,2024,AT,TR,8,0.25,2,3,0.75,user_rating,false
        2024-Q3,2024,AT,BR,,,,0.5,,,false

  - name: emerging_stand_ins_count_when_asked
    description: >
      With stand-ins on, US has 20 × 0.25 at risk, and is marked.
    model: emerging_market_exposure_bilateral
    overrides:
      vars:
        fill_missing_pairs: true
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,stand_in_usd_mn
          2024-Q3,2024,AT,TR,8,
          2024-Q3,2024,US,TR,,20
      - input: ref('countries')
        format: csv
        rows: |
          country_code,economy_group
          AT,advanced
          US,advanced
          TR,emerging
          BR,emerging
          KY,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_source
          2024,TR,0.00390625,user_rating
          2023,TR,0.5,user_spread
          2024,AT,0.75,user_spread
    expect:
      format: csv
      rows: |
        country_code,exposure_usd_mn,risk_weighted_usd_mn,is_filled
        AT,8,0.03125,false
        US,20,0.078125,true
