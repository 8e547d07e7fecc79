models:
  - name: downstream_exposure_bilateral
    description: |
      One row per quarter, lender (`country_code`) and borrower, on the best basis that the pair
      has.

          user_table      cross-border claims
                          + max(local claims − subsidiaries' deposits, 0)
          public_split    max(guarantor-basis claims − LC × min(d, 1), 0)
          total_only      guarantor-basis claims, an upper bound

      LC is local claims in local currency and d the deposits-to-loans ratio. Derivatives,
      guarantees and credit commitments are then added. With `fill_missing_pairs`, a missing
      pair takes its stand-in for guarantor-basis claims.
    data_tests:
      - unique_key:
          name: unique_key_downstream_exposure_bilateral
          arguments:
            columns: [period, country_code, borrower_code]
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
      - name: borrower_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('exposure_basis') }}"
      - name: on_balance_usd_mn
        data_type: double
        description: The exposure before off-balance-sheet items, in USD millions.
      - name: off_balance_usd_mn
        data_type: double
        description: Those items, in USD millions. Null if none is published.
      - name: exposure_usd_mn
        data_type: double
        description: The two together, in USD millions.
      - name: crisis_probability
        data_type: double
        description: "{{ doc('partner_probability') }}"
      - name: loss_given_default
        data_type: double
        description: The borrower's LGD.
      - name: expected_loss_usd_mn
        data_type: double
        description: Exposure × P × LGD, in USD millions. Null if the borrower lacks either.
      - name: lacks_off_balance_items
        data_type: boolean
        description: Derivatives, guarantees or commitments are not published, and count as 0.
      - name: lacks_own_items
        data_type: boolean
        description: "{{ doc('lacks_own_items') }}"
      - name: crisis_probability_source
        data_type: varchar
        description: "{{ doc('probability_source') }}"
      - name: loss_given_default_source
        data_type: varchar
        description: "{{ doc('lgd_source') }}"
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
  - name: expected_loss_takes_the_borrowers_risk
    description: >
      AT's loss on US is 24 × 0.5 × 0.25, and JP has no LGD. Stand-ins are off, so BE keeps only
      its guarantees and CY has no row.
    model: downstream_exposure_bilateral
    overrides:
      vars:
        fill_missing_pairs: false
    given:
      - input: ref('int_downstream_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,basis,on_balance_usd_mn,off_balance_usd_mn,exposure_usd_mn,lacks_off_balance_items,lacks_own_items,is_filled,is_reported,has_expired_ratio
          2024-Q3,2024,AT,US,user_table,17,7,24,false,true,false,true,false
          2024-Q3,2024,AT,JP,total_only,9,,9,true,false,false,true,true
          2024-Q3,2024,BE,US,total_only,40,8,48,true,false,true,true,true
          2024-Q3,2024,CY,US,total_only,56,,56,true,false,true,false,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,loss_given_default,crisis_probability_source,loss_given_default_source
          2024,US,0.5,0.25,user_spread,default
          2023,US,0.75,0.125,user_rating,doing_business
          2024,AT,0.375,0.625,user_rating,doing_business
          2024,JP,0.0625,,user_rating,
    expect:
      format: csv
      rows: |
        period,year,country_code,borrower_code,basis,on_balance_usd_mn,off_balance_usd_mn,exposure_usd_mn,crisis_probability,loss_given_default,expected_loss_usd_mn,lacks_off_balance_items,lacks_own_items,crisis_probability_source,loss_given_default_source,is_filled,has_expired_ratio
        2024-Q3,2024,AT,US,user_table,17,7,24,0.5,0.25,3,false,true,user_spread,default,false,false
        2024-Q3,2024,AT,JP,total_only,9,,9,0.0625,,,true,false,user_rating,,false,true
        2024-Q3,2024,BE,US,,,8,,0.5,0.25,,true,false,user_spread,default,false,false

  - name: downstream_stand_ins_count_when_asked
    description: >
      With stand-ins on, BE and CY have exposures, and are marked.
    model: downstream_exposure_bilateral
    overrides:
      vars:
        fill_missing_pairs: true
    given:
      - input: ref('int_downstream_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,basis,on_balance_usd_mn,off_balance_usd_mn,exposure_usd_mn,lacks_off_balance_items,lacks_own_items,is_filled,is_reported
          2024-Q3,2024,AT,US,user_table,17,7,24,false,true,false,true
          2024-Q3,2024,BE,US,total_only,40,8,48,true,false,true,true
          2024-Q3,2024,CY,US,total_only,56,,56,true,false,true,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,loss_given_default,crisis_probability_source,loss_given_default_source
          2024,US,0.00390625,0.25,user_spread,default
          2023,US,0.75,0.125,user_rating,doing_business
          2024,AT,0.375,0.625,user_rating,doing_business
    expect:
      format: csv
      rows: |
        country_code,basis,on_balance_usd_mn,exposure_usd_mn,expected_loss_usd_mn,is_filled
        AT,user_table,17,24,0.0234375,false
        BE,total_only,40,48,0.046875,true
        CY,total_only,56,56,0.0546875,true
