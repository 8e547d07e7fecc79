models:
  - name: downstream_exposure
    description: |
      One row per quarter and lender: what its banks stand to lose if their borrowers default.

          indicator = Σ exposure × P_borrower × LGD_borrower / Z

      for Z as the year's GDP, and the quarter's Tier 1 capital and total assets. The IMF applies
      LGD only to affiliates' non-liquid assets. No public data allows that, so here it applies to
      the whole exposure.

      {{ doc('probability_caution') }}
    data_tests:
      - unique_key:
          name: unique_key_downstream_exposure
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, country_code from {{ ref('downstream_exposure_bilateral') }}
              where basis is not null
      - fractions:
          arguments: {optional: [risk_coverage, default_lgd_share, filled_share]}
      - non_negative:
          arguments:
            columns: [exposure_usd_mn, indicator_gdp, indicator_tier1, indicator_assets]
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: exposure_usd_mn
        data_type: double
        description: Exposure to all foreign borrowers, in USD millions.
      - name: expected_loss_usd_mn
        data_type: double
        description: Σ exposure × P × LGD, in USD millions. Null if no borrower has both.
      - name: indicator_gdp
        data_type: double
        description: Expected loss as a share of GDP.
      - name: indicator_tier1
        data_type: double
        description: Expected loss as a share of Tier 1 capital, or else of equity.
      - name: indicator_assets
        data_type: double
        description: Expected loss as a share of total assets.
      - name: basis
        data_type: varchar
        description: "{{ doc('exposure_basis') }}"
      - name: risk_coverage
        data_type: double
        description: "{{ doc('risk_coverage') }}"
      - name: borrower_count
        data_type: bigint
        description: How many borrowers are counted.
      - name: pairs_without_claims
        data_type: bigint
        description: Pairs left out because they have other items but no claims on any basis.
      - name: lacks_off_balance_items
        data_type: boolean
        description: >
          For some borrower: derivatives, guarantees or commitments are not published, and count as
          0.
      - name: lacks_own_items
        data_type: boolean
        description: "{{ doc('lacks_own_items') }}"
      - name: on_balance_usd_mn
        data_type: double
        description: >
          The exposure before off-balance-sheet items, in USD millions. Compare quarters on this
          where only some have such items.
      - name: off_balance_usd_mn
        data_type: double
        description: >
          Derivatives, guarantees and commitments, in USD millions. Null if none is published.
      - name: indicator_gdp_on_balance
        data_type: double
        description: Expected loss before off-balance-sheet items, as a share of GDP.
      - name: capital_source
        data_type: varchar
        description: "{{ doc('bank_capital_source') }}"
      - name: capital_period
        data_type: varchar
        description: "{{ doc('balance_sheet_period') }}"
      - name: probability_sources
        data_type: varchar
        description: "{{ doc('probability_sources') }}"
      - name: has_mixed_probabilities
        data_type: boolean
        description: "{{ doc('has_mixed_probabilities') }}"
      - name: default_lgd_share
        data_type: double
        description: >
          The share of the expected loss that rests on the variable `default_loss_given_default`.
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
  - name: expected_loss_is_scaled_three_ways
    description: >
      AT expects to lose 6 + 2, over GDP 64 and the quarter's capital 16 and assets 256; 3 + 1.5 of
      that is on the balance sheet. A quarter of its exposure lacks an LGD, so that P is no source,
      and its pair without claims adds nothing. BE has no risk inputs, and CY no claims. DE's
      probabilities have one source, and its GDP is last year's.
    model: downstream_exposure
    given:
      - input: ref('downstream_exposure_bilateral')
        format: csv
        rows: |
          period,year,country_code,borrower_code,basis,on_balance_usd_mn,off_balance_usd_mn,exposure_usd_mn,crisis_probability,loss_given_default,expected_loss_usd_mn,lacks_off_balance_items,lacks_own_items,crisis_probability_source,loss_given_default_source,is_filled,has_expired_ratio
          2024-Q3,2024,AT,US,total_only,16,16,32,0.75,0.25,6,false,false,user_spread,doing_business,false,false
          2024-Q3,2024,AT,KY,public_split,12,4,16,0.25,0.5,2,false,true,country_inputs,default,false,false
          2024-Q3,2024,AT,JP,total_only,16,,16,0.5,,,true,false,user_rating,,true,true
          2024-Q3,2024,AT,GB,,,3,,0.5,0.5,,true,false,user_rating,default,false,false
          2024-Q3,2024,BE,US,total_only,4,1,5,,,,false,false,,,false,false
          2024-Q3,2024,BE,GB,,,7,,,,,true,false,,,false,false
          2024-Q3,2024,CY,US,,,9,,,,,true,false,,,false,false
          2024-Q3,2024,DE,US,total_only,8,,8,0.5,0.5,2,true,false,user_spread,doing_business,true,false
          2024-Q3,2024,DE,GB,total_only,24,,24,0.5,0.25,3,true,false,user_spread,doing_business,false,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,tier1_usd_mn,total_assets_usd_mn
          2024,AT,64,10,100
          2023,AT,50,11,110
          2024,BE,70,12,120
          2023,DE,80,13,130
      - input: ref('int_bank_capital')
        format: csv
        rows: |
          period,country_code,tier1_usd_mn,total_assets_usd_mn,capital_source,capital_period
          2024-Q3,AT,16,256,bis_equity,2024-Q1
          2024-Q4,AT,10,100,bis_equity,2024-Q4
      - input: ref('lender_coverage')
        format: csv
        rows: |
          period,country_code,coverage_ratio
          2024-Q3,AT,0.875
          2024-Q2,AT,0.5
          2024-Q3,BE,0.9
      - input: ref('missing_pairs')
        rows: []
    expect:
      format: csv
      rows: |
        period,country_code,exposure_usd_mn,expected_loss_usd_mn,indicator_gdp,indicator_tier1,indicator_assets,basis,risk_coverage,borrower_count,pairs_without_claims,lacks_off_balance_items,lacks_own_items,on_balance_usd_mn,off_balance_usd_mn,indicator_gdp_on_balance,capital_source,capital_period,probability_sources,has_mixed_probabilities,default_lgd_share,filled_share,named_coverage,has_low_named_coverage,has_expired_ratio
        2024-Q3,AT,64,8,0.125,0.5,0.03125,mixed,0.75,3,1,true,true,44,20,0.0703125,bis_equity,2024-Q1,"country_inputs, user_spread",true,0.25,0.25,0.875,true,true
        2024-Q3,BE,5,,,,,total_only,0,1,1,false,false,4,1,,,,,false,,0,0.9,false,false
        2024-Q3,DE,32,5,,,,total_only,1,2,0,true,false,32,,,,,user_spread,false,0,0.25,,,false

  - name: lending_breaks_by_what_is_on_the_balance_sheet
    description: In Q2 JP, which has no probability, takes GB's place. In Q3 the basis changes.
    model: downstream_exposure
    given:
      - input: ref('downstream_exposure_bilateral')
        format: csv
        rows: |
          period,country_code,borrower_code,basis,on_balance_usd_mn,exposure_usd_mn,expected_loss_usd_mn
          2024-Q1,AT,US,total_only,3,5,0.5
          2024-Q1,AT,GB,total_only,1,4,0.25
          2024-Q2,AT,US,total_only,7,9,0.5
          2024-Q2,AT,JP,total_only,1,3,
          2024-Q3,AT,US,public_split,14,18,0.5
          2024-Q3,AT,JP,public_split,2,6,
      - input: ref('country_risk_inputs')
        rows: []
      - input: ref('int_bank_capital')
        rows: []
      - input: ref('lender_coverage')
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

  - name: lending_says_what_it_lacks
    description: >
      Missing claims and growth go by the balance sheet, without the guarantees of 2024. 2023-Q4 lies
      as near to two totals, and takes the earlier. BE has no total in any quarter.
    model: downstream_exposure
    given:
      - input: ref('downstream_exposure_bilateral')
        format: csv
        rows: |
          period,country_code,borrower_code,basis,on_balance_usd_mn,exposure_usd_mn,expected_loss_usd_mn
          2023-Q4,AT,US,total_only,64,64,1
          2023-Q4,AT,SK,total_only,6,6,
          2024-Q4,AT,US,total_only,80,200,2
          2024-Q4,BE,US,total_only,9,9,3
      - input: ref('country_risk_inputs')
        rows: []
      - input: ref('int_bank_capital')
        rows: []
      - input: ref('lender_coverage')
        format: csv
        rows: |
          period,country_code,coverage_ratio
          2023-Q2,AT,0.875
          2024-Q2,AT,0.9
          2024-Q4,AT,
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,period,creditor_code,country_code,nearest_usd_mn
          consolidated,2024-Q4,AT,SK,6
          consolidated,2024-Q4,AT,US,80
          consolidated,2024-Q4,SK,BE,7
          banking,2024-Q4,BE,SK,8
    expect:
      format: csv
      rows: |
        period,country_code,has_low_risk_coverage,missing_usd_mn,has_missing_partners,like_for_like_growth,nearest_named_coverage,nearest_total_period,has_low_nearest_coverage
        2023-Q4,AT,true,0,false,,0.875,2023-Q2,true
        2024-Q4,AT,false,6,true,0.25,0.9,2024-Q2,false
        2024-Q4,BE,false,0,false,,,,
