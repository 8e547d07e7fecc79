models:
  - name: upstream_exposure_bilateral
    description: |
      One row per quarter, borrower (`country_code`) and lender, on the best basis that the pair
      has.

          user_table      cross-border claims + local claims × (1 − min(d, 1))
          public_split    international claims + LC × (1 − min(d, 1))
          total_only      guarantor-basis claims

      With `fill_missing_pairs`, a missing pair that has no other basis takes its stand-in.
    data_tests:
      - unique_key:
          name: unique_key_upstream_exposure_bilateral
          arguments:
            columns: [period, country_code, lender_code]
            as_many_as: >-
              from {{ ref('int_bank_pairs') }}
              where is_reported or '{{ var('fill_missing_pairs') }}'::boolean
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
      - name: lender_code
        data_type: varchar
        description: "{{ doc('lender_code') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('exposure_basis') }}"
      - name: deposits_to_loans
        data_type: double
        description: "d: the pair's own ratio, or else the borrower's national one."
      - name: exposure_usd_mn
        data_type: double
        description: Funding that the lender could withdraw, in USD millions.
      - name: crisis_probability
        data_type: double
        description: "{{ doc('partner_probability') }}"
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: lacks_own_items
        data_type: boolean
        description: "{{ doc('lacks_own_items') }}"
      - name: crisis_probability_source
        data_type: varchar
        description: "{{ doc('probability_source') }}"
      - name: is_filled
        data_type: boolean
        description: "{{ doc('rests_on_stand_in') }}"
      - name: has_expired_ratio
        data_type: boolean
        description: "{{ doc('has_expired_ratio') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: upstream_takes_the_best_basis
    description: >
      AT: 10 + 20 × (1 − 0.25), by its own ratio. BE: a ratio above 1 leaves the cross-border part.
      CY: 60 + 40 × (1 − 0.75), by the national ratio. DE has no split, and JP's ratio has expired. HR, HU,
      IE and IT leave own items blank, which for IE is harmless. Stand-ins are off, so EE has no
      basis and FI no row.
    model: upstream_exposure_bilateral
    overrides:
      vars:
        fill_missing_pairs: false
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,has_own_claims,cross_border_claims_usd_mn,local_claims_usd_mn,own_deposits_to_loans,claims_usd_mn,international_claims_usd_mn,local_currency_claims_usd_mn,stand_in_usd_mn,is_reported
          2024-Q3,2024,AT,US,true,10,20,0.25,99,61,41,,true
          2024-Q3,2024,BE,US,true,11,21,1.5,,,,,true
          2024-Q3,2024,CY,US,false,,,,98,60,40,,true
          2024-Q3,2024,DE,US,false,,,,97,62,,,true
          2024-Q3,2024,AT,JP,false,,,,96,64,42,,true
          2024-Q3,2024,HR,US,true,,24,,,,,,true
          2024-Q3,2024,HU,JP,true,12,0.5,,,,,,true
          2024-Q3,2024,IE,JP,true,13,0,,,,,,true
          2024-Q3,2024,IT,US,true,14,,,,,,,true
          2024-Q3,2024,EE,US,false,,,,,63,,51,true
          2024-Q3,2024,FI,US,false,,,,,,,52,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_source,deposits_to_loans
          2024,US,0.5,user_spread,0.75
          2023,US,0.375,user_spread,0.125
          2024,AT,0.25,user_rating,0.625
          2023,AT,0.875,user_spread,
      - input: ref('expired_inputs')
        format: csv
        rows: |
          year,country_code,input
          2024,JP,deposits_to_loans
          2024,JP,domestic_credit
          2024,US,deposits_to_loans
    expect:
      format: csv
      rows: |
        period,year,country_code,lender_code,basis,deposits_to_loans,exposure_usd_mn,crisis_probability,risk_weighted_usd_mn,lacks_own_items,crisis_probability_source,is_filled,has_expired_ratio
        2024-Q3,2024,US,AT,user_table,0.25,25,0.25,6.25,false,user_rating,false,false
        2024-Q3,2024,US,BE,user_table,1.5,11,,,false,,false,false
        2024-Q3,2024,US,CY,public_split,0.75,70,,,false,,false,false
        2024-Q3,2024,US,DE,total_only,0.75,97,,,false,,false,false
        2024-Q3,2024,JP,AT,total_only,,96,0.25,24,false,user_rating,false,true
        2024-Q3,2024,US,HR,user_table,0.75,6,,,true,,false,false
        2024-Q3,2024,JP,HU,user_table,,12.5,,,true,,false,true
        2024-Q3,2024,JP,IE,user_table,,13,,,false,,false,false
        2024-Q3,2024,US,IT,user_table,0.75,14,,,true,,false,false
        2024-Q3,2024,US,EE,,0.75,,,,false,,false,false

  - name: upstream_stand_ins_count_when_asked
    description: >
      With stand-ins on, EE and FI take theirs. CY has a split and needs none.
    model: upstream_exposure_bilateral
    overrides:
      vars:
        fill_missing_pairs: true
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,has_own_claims,cross_border_claims_usd_mn,local_claims_usd_mn,own_deposits_to_loans,claims_usd_mn,international_claims_usd_mn,local_currency_claims_usd_mn,stand_in_usd_mn,is_reported
          2024-Q3,2024,CY,US,false,,,,,60,40,53,true
          2024-Q3,2024,DE,US,false,,,,97,,,,true
          2024-Q3,2024,EE,US,false,,,,,63,,51,true
          2024-Q3,2024,FI,US,false,,,,,,,52,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_source,deposits_to_loans
          2024,US,0.00390625,user_spread,0.75
          2023,US,0.375,user_spread,0.125
          2024,AT,0.25,user_rating,0.625
          2023,AT,0.875,user_spread,
      - input: ref('expired_inputs')
        rows: []
    expect:
      format: csv
      rows: |
        lender_code,basis,exposure_usd_mn,is_filled
        CY,public_split,70,false
        DE,total_only,97,false
        EE,total_only,51,true
        FI,total_only,52,true
