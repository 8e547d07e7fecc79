models:
  - name: emerging_market_exposure
    description: |
      One row per quarter and advanced lender: its banks' claims on emerging markets.

          indicator = Σ guarantor-basis claims × P_borrower / GDP

      `indicator_banks` takes the claims on their banks alone, where those are loaded.

      {{ doc('probability_caution') }}
    data_tests:
      - unique_key:
          name: unique_key_emerging_market_exposure
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, country_code from
              {{ ref('emerging_market_exposure_bilateral') }}
      - fractions:
          arguments: {optional: [risk_coverage, sector_coverage, filled_share]}
      - non_negative:
          arguments:
            columns: [exposure_usd_mn, indicator]
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: exposure_usd_mn
        data_type: double
        description: Guarantor-basis claims on emerging markets, in USD millions.
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: indicator
        data_type: double
        description: Risk-weighted exposure as a share of the lender's GDP.
      - name: basis
        data_type: varchar
        description: "Always `total_only`: the method uses guarantor-basis claims as they are."
      - name: risk_coverage
        data_type: double
        description: "{{ doc('risk_coverage') }}"
      - name: borrower_count
        data_type: bigint
        description: How many borrowers are counted.
      - name: on_banks_usd_mn
        data_type: double
        description: >
          The published claims on banks alone, in USD millions. Null if none are loaded.
      - name: risk_weighted_on_banks_usd_mn
        data_type: double
        description: Claims on banks times the borrower's crisis probability, in USD millions.
      - name: indicator_banks
        data_type: double
        description: Risk-weighted claims on banks as a share of the lender's GDP.
      - name: sector_coverage
        data_type: double
        description: The share of the exposure for which claims on banks are published.
      - name: probability_sources
        data_type: varchar
        description: "{{ doc('probability_sources') }}"
      - name: has_mixed_probabilities
        data_type: boolean
        description: "{{ doc('has_mixed_probabilities') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('exposure_filled_share') }}"
      - name: named_coverage
        data_type: double
        description: "{{ doc('named_coverage') }}"
      - name: has_low_named_coverage
        data_type: boolean
        description: "{{ doc('has_low_named_coverage') }}"
      - name: is_comparable
        data_type: boolean
        description: "{{ doc('is_comparable_exposure') }}"
      - name: break_causes
        data_type: varchar
        description: "{{ doc('break_causes') }}"
      - name: entered_partners
        data_type: varchar
        description: "{{ doc('entered_partners') }}"
      - name: entered_share
        data_type: double
        description: "{{ doc('entered_share') }}"
      - name: left_partners
        data_type: varchar
        description: "{{ doc('left_partners') }}"
      - name: left_share
        data_type: double
        description: "{{ doc('left_share') }}"
      - name: has_probability_break
        data_type: boolean
        description: "{{ doc('has_probability_break') }}"
      - name: has_low_risk_coverage
        data_type: boolean
        description: "{{ doc('has_low_risk_coverage') }}"
      - name: missing_usd_mn
        data_type: double
        description: "{{ doc('exposure_missing_usd_mn') }}"
      - name: has_missing_partners
        data_type: boolean
        description: "{{ doc('has_missing_partners') }}"
      - name: nearest_named_coverage
        data_type: double
        description: "{{ doc('nearest_named_coverage') }}"
      - name: nearest_total_period
        data_type: varchar
        description: "{{ doc('nearest_total_period') }}"
      - name: has_low_nearest_coverage
        data_type: boolean
        description: "{{ doc('has_low_nearest_coverage') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: emerging_claims_are_scaled_by_gdp
    description: >
      AT has 2 + 6 at risk, and 1 + 2 of it on banks, over GDP 16. Of its 64, 20 have a probability,
      52 a sector split and 12 a stand-in. One pair has only claims on banks. BE has only last year's
      GDP, and CY no borrower with a probability. Of the missing pairs, only those on ZA are both
      emerging and uncounted.
    model: emerging_market_exposure
    given:
      - input: ref('emerging_market_exposure_bilateral')
        format: csv
        rows: |
          period,year,country_code,borrower_code,exposure_usd_mn,crisis_probability,risk_weighted_usd_mn,on_banks_usd_mn,risk_weighted_on_banks_usd_mn,crisis_probability_source,is_filled
          2024-Q3,2024,AT,TR,8,0.25,2,4,1,user_rating,false
          2024-Q3,2024,AT,BR,12,0.5,6,,,user_spread,true
          2024-Q3,2024,AT,IR,44,,,6,,,false
          2024-Q3,2024,CY,IR,7,,,,,,false
          2024-Q3,2024,AT,ZA,,0.125,,16,2,user_rating,false
          2024-Q3,2024,BE,TR,20,0.25,5,,,user_rating,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,AT,16
          2023,AT,10
          2023,BE,40
          2024,CY,14
      - input: ref('lender_coverage')
        format: csv
        rows: |
          period,country_code,coverage_ratio
          2024-Q3,AT,0.875
          2024-Q2,AT,0.5
          2024-Q3,BE,0.9
      - input: ref('countries')
        format: csv
        rows: |
          country_code,economy_group
          BR,emerging
          ZA,emerging
          US,advanced
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,period,creditor_code,country_code,nearest_usd_mn
          consolidated,2024-Q3,AT,BR,12
          consolidated,2024-Q3,AT,ZA,3
          consolidated,2024-Q3,AT,US,50
          consolidated,2024-Q3,BE,ZA,1
          banking,2024-Q3,CY,ZA,9
    expect:
      format: csv
      rows: |
        period,country_code,exposure_usd_mn,risk_weighted_usd_mn,indicator,basis,risk_coverage,borrower_count,on_banks_usd_mn,risk_weighted_on_banks_usd_mn,indicator_banks,sector_coverage,probability_sources,has_mixed_probabilities,filled_share,named_coverage,has_low_named_coverage,has_low_risk_coverage,nearest_named_coverage,nearest_total_period,has_low_nearest_coverage,missing_usd_mn,has_missing_partners
        2024-Q3,AT,64,8,0.5,total_only,0.3125,3,26,3,0.1875,0.8125,"user_rating, user_spread",true,0.1875,0.875,true,true,0.875,2024-Q3,true,3,false
        2024-Q3,BE,20,5,,total_only,1,1,,,,0,user_rating,false,0,0.9,false,false,0.9,2024-Q3,false,1,true
        2024-Q3,CY,7,,,total_only,0,1,,,,0,,false,0,,,true,,,,0,false

  - name: emerging_claims_break_where_borrowers_come_and_go
    description: In Q2 IR, which has no probability, takes BR's place.
    model: emerging_market_exposure
    given:
      - input: ref('emerging_market_exposure_bilateral')
        format: csv
        rows: |
          period,country_code,borrower_code,exposure_usd_mn,crisis_probability
          2024-Q1,AT,TR,3,0.5
          2024-Q1,AT,BR,1,0.25
          2024-Q2,AT,TR,7,0.5
          2024-Q2,AT,IR,1,
          2024-Q3,AT,TR,14,0.5
          2024-Q3,AT,IR,2,
      - input: ref('country_risk_inputs')
        rows: []
      - input: ref('lender_coverage')
        rows: []
      - input: ref('countries')
        rows: []
      - input: ref('missing_pairs')
        rows: []
    expect:
      format: csv
      rows: |
        period,country_code,is_comparable,break_causes,entered_partners,entered_share,left_partners,left_share,has_probability_break
        2024-Q1,AT,,,,,,,
        2024-Q2,AT,false,"entered, left",IR,0.125,BR,0.25,true
        2024-Q3,AT,true,,,0,,0,false
