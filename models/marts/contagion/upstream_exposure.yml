models:
  - name: upstream_exposure
    description: |
      One row per quarter and borrower: the funding that a crisis in its lenders puts at risk.

          indicator = Σ exposure × P_lender / Z

      for Z as GDP and, where known, domestic credit.

      {{ doc('probability_caution') }}
    data_tests:
      - unique_key:
          name: unique_key_upstream_exposure
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, country_code from {{ ref('upstream_exposure_bilateral') }}
              where basis is not null
      - fractions:
          arguments: {optional: [risk_coverage, filled_share]}
      - non_negative:
          arguments:
            columns: [exposure_usd_mn, indicator, indicator_domestic_credit]
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: exposure_usd_mn
        data_type: double
        description: Funding from all reporting lenders, in USD millions.
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: indicator
        data_type: double
        description: Risk-weighted exposure as a share of GDP.
      - name: indicator_domestic_credit
        data_type: double
        description: Risk-weighted exposure as a share of domestic credit.
      - name: basis
        data_type: varchar
        description: "{{ doc('exposure_basis') }}"
      - name: risk_coverage
        data_type: double
        description: "{{ doc('risk_coverage') }}"
      - name: lender_count
        data_type: bigint
        description: How many lenders are counted.
      - name: pairs_without_claims
        data_type: bigint
        description: Pairs left out because they have other items but no claims on any basis.
      - name: lacks_own_items
        data_type: boolean
        description: "{{ doc('lacks_own_items') }}"
      - name: probability_sources
        data_type: varchar
        description: "{{ doc('probability_sources') }}"
      - name: has_mixed_probabilities
        data_type: boolean
        description: "{{ doc('has_mixed_probabilities') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('exposure_filled_share') }}"
      - name: exceeds_domestic_credit
        data_type: boolean
        description: >
          The exposure is above domestic credit, as for a financial centre or where the published
          credit is wrong. Null if that is unknown.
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
      - name: has_expired_ratio
        data_type: boolean
        description: "{{ doc('has_expired_ratio') }}"
      - name: has_low_risk_coverage
        data_type: boolean
        description: "{{ doc('has_low_risk_coverage') }}"
      - name: missing_usd_mn
        data_type: double
        description: "{{ doc('exposure_missing_usd_mn') }}"
      - name: has_missing_partners
        data_type: boolean
        description: "{{ doc('has_missing_partners') }}"
      - name: like_for_like_growth
        data_type: double
        description: "{{ doc('like_for_like_growth') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: funding_at_risk_is_scaled_two_ways
    description: >
      AT has 6 + 2 at risk, over GDP 64 and credit 16. Of its 32, 20 have a lender with a
      probability and 8 a stand-in. A pair without claims is counted, and adds no source. BE has no
      GDP, CY no claims, DK only last year's inputs, and EE no lender with a probability.
    model: upstream_exposure
    given:
      - input: ref('upstream_exposure_bilateral')
        format: csv
        rows: |
          period,year,country_code,lender_code,basis,deposits_to_loans,exposure_usd_mn,crisis_probability,risk_weighted_usd_mn,lacks_own_items,crisis_probability_source,is_filled,has_expired_ratio
          2024-Q3,2024,AT,US,total_only,,12,0.5,6,false,user_spread,false,true
          2024-Q3,2024,AT,GB,total_only,,8,0.25,2,false,country_inputs,true,false
          2024-Q3,2024,AT,JP,user_table,,12,,,true,,false,false
          2024-Q3,2024,AT,FR,,,,0.125,,false,user_rating,false,false
          2024-Q3,2024,BE,US,user_table,,6,0.5,3,true,user_spread,false,false
          2024-Q3,2024,BE,FR,,,,0.125,,false,user_rating,false,false
          2024-Q3,2024,CY,US,,,,0.5,,false,user_spread,false,false
          2024-Q3,2024,DK,US,total_only,,14,0.5,7,false,user_spread,false,false
          2024-Q3,2024,EE,JP,total_only,,9,,,false,,false,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,domestic_credit_usd_mn
          2024,AT,64,16
          2023,AT,50,10
          2024,BE,,6
          2023,DK,28,56
          2024,EE,18,36
      - input: ref('missing_pairs')
        rows: []
    expect:
      format: csv
      rows: |
        period,country_code,exposure_usd_mn,risk_weighted_usd_mn,indicator,indicator_domestic_credit,basis,risk_coverage,lender_count,pairs_without_claims,lacks_own_items,probability_sources,has_mixed_probabilities,filled_share,exceeds_domestic_credit,has_expired_ratio
        2024-Q3,AT,32,8,0.125,0.5,mixed,0.625,3,1,true,"country_inputs, user_spread",true,0.25,true,true
        2024-Q3,BE,6,3,,0.5,user_table,1,1,1,true,user_spread,false,0,false,false
        2024-Q3,DK,14,7,,,total_only,1,1,0,false,user_spread,false,0,,false
        2024-Q3,EE,9,,,,total_only,0,1,0,false,,false,0,false,false

  - name: funding_breaks_where_lenders_come_and_go
    description: >
      In Q2 JP, which has no probability, takes GB's place. In Q3 the basis changes. In Q4 nothing
      is left for the indicator to cover.
    model: upstream_exposure
    given:
      - input: ref('upstream_exposure_bilateral')
        format: csv
        rows: |
          period,country_code,lender_code,basis,exposure_usd_mn,crisis_probability
          2024-Q1,AT,US,total_only,3,0.5
          2024-Q1,AT,GB,total_only,1,0.25
          2024-Q2,AT,US,total_only,7,0.5
          2024-Q2,AT,JP,total_only,1,
          2024-Q3,AT,US,public_split,14,0.5
          2024-Q3,AT,JP,public_split,2,
          2024-Q4,AT,US,public_split,0,0.5
      - input: ref('country_risk_inputs')
        rows: []
      - input: ref('missing_pairs')
        rows: []
    expect:
      format: csv
      rows: |
        period,country_code,is_comparable,break_causes,entered_partners,entered_share,left_partners,left_share,has_probability_break
        2024-Q1,AT,,,,,,,
        2024-Q2,AT,false,"entered, left",JP,0.125,GB,0.25,true
        2024-Q3,AT,false,basis,,0,,0,false
        2024-Q4,AT,true,,,,,,true

  - name: funding_says_what_it_lacks
    description: >
      In 2023 AT's indicator lacks just a twentieth, and its missing lender just less. In 2024 that is
      reversed: IT has left, FR has no claims, and GB's stand-in is already counted. Like for like
      only US compares, as JP's basis changes.
    model: upstream_exposure
    given:
      - input: ref('upstream_exposure_bilateral')
        format: csv
        rows: |
          period,country_code,lender_code,basis,exposure_usd_mn,crisis_probability,is_filled
          2023-Q4,AT,US,total_only,64,0.5,false
          2023-Q4,AT,GB,total_only,20,0.5,false
          2023-Q4,AT,IT,total_only,11,0.5,false
          2023-Q4,AT,JP,total_only,5,,false
          2024-Q4,AT,US,total_only,72,0.5,false
          2024-Q4,AT,GB,total_only,119,0.5,true
          2024-Q4,AT,JP,public_split,9,,false
          2024-Q4,AT,FR,,,0.5,false
      - input: ref('country_risk_inputs')
        rows: []
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,period,creditor_code,country_code,nearest_usd_mn
          consolidated,2023-Q4,FR,AT,4.875
          consolidated,2024-Q4,IT,AT,7
          consolidated,2024-Q4,FR,AT,3
          consolidated,2024-Q4,GB,AT,119
          consolidated,2024-Q4,AT,IT,50
          banking,2024-Q4,SE,AT,60
    expect:
      format: csv
      rows: |
        period,has_low_risk_coverage,missing_usd_mn,has_missing_partners,like_for_like_growth
        2023-Q4,true,4.875,false,
        2024-Q4,false,10,true,0.125
