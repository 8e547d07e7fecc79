models:
  - name: int_downstream_pairs
    description: |
      One row per quarter, lender and borrower: the downstream exposure, on the best basis that the
      pair has.

          user_table      cross-border claims
                          + max(local claims − subsidiaries' deposits, 0)
          public_split    max(guarantor-basis claims − LC × min(d, 1), 0)
          total_only      guarantor-basis claims, an upper bound

      LC is local claims in local currency and d the deposits-to-loans ratio. Derivatives,
      guarantees and credit commitments are then added. Stand-ins for missing claims are always
      included, and marked. A pair with no claims on any basis has a null exposure.
    data_tests:
      - unique_key:
          name: unique_key_int_downstream_pairs
          arguments:
            columns: [period, lender_code, borrower_code]
            as_many_as: from {{ ref('int_bank_pairs') }}
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: basis
        description: "{{ doc('exposure_basis') }}"
      - name: on_balance_usd_mn
        description: The exposure before off-balance-sheet items, in USD millions.
      - name: off_balance_usd_mn
        description: Those items, in USD millions. Null if none is published.
      - name: exposure_usd_mn
        description: The two together, in USD millions.
      - name: lacks_off_balance_items
        description: Derivatives, guarantees or commitments are not published, and count as 0.
      - name: lacks_own_items
        description: "{{ doc('lacks_own_items') }}"
      - name: is_filled
        description: "{{ doc('rests_on_stand_in') }}"
      - name: is_reported
        description: The published data or the user's table has some item for the pair.
      - name: has_expired_ratio
        description: "{{ doc('has_expired_ratio') }}"

unit_tests:
  - name: downstream_takes_the_best_basis
    description: >
      AT: 10 + (20 − 15) + 1 + 2 + 4. BE's deposits exceed its local claims, and its own figures
      come before a stand-in. CY: 100 − 40 × 0.75. CZ's own ratio is capped at 1, and DK's result at
      0. DE has no split, and JP's ratio has expired. EE has guarantees but no claims. FI has a
      stand-in. HR, HU, IE and IT leave own items blank, which for IE is harmless.
    model: int_downstream_pairs
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,has_own_claims,cross_border_claims_usd_mn,local_claims_usd_mn,subsidiary_deposits_usd_mn,own_deposits_to_loans,claims_usd_mn,stand_in_usd_mn,local_currency_claims_usd_mn,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn,is_reported
          2024-Q3,2024,AT,US,true,10,20,15,,101,,41,1,2,4,true
          2024-Q3,2024,BE,US,true,11,21,25,,,61,,,3,5,true
          2024-Q3,2024,CY,US,false,,,,,100,,40,6,,7,true
          2024-Q3,2024,CZ,US,false,,,,1.5,102,,43,8,9,,true
          2024-Q3,2024,DK,US,false,,,,,12,,44,,,,true
          2024-Q3,2024,DE,US,false,,,,,103,,,,,,true
          2024-Q3,2024,FR,JP,false,,,,,104,,45,,,,true
          2024-Q3,2024,EE,US,false,,,,,,,46,,13,,true
          2024-Q3,2024,FI,US,false,,,,,,62,,,,,false
          2024-Q3,2024,HR,US,true,,22,16,,,,,,,,true
          2024-Q3,2024,HU,US,true,14,0.5,,,,,,,,,true
          2024-Q3,2024,IE,US,true,17,0,,,,,,,,,true
          2024-Q3,2024,IT,US,true,18,,,,,,,,,,true
          2024-Q3,2024,LT,US,true,19,23,3,,,,,,,,true
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,deposits_to_loans
          2024,US,0.75
          2023,US,0.25
          2024,CY,0.5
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
        period,year,lender_code,borrower_code,basis,on_balance_usd_mn,off_balance_usd_mn,exposure_usd_mn,lacks_off_balance_items,lacks_own_items,is_filled,is_reported,has_expired_ratio
        2024-Q3,2024,AT,US,user_table,15,7,22,false,false,false,true,false
        2024-Q3,2024,BE,US,user_table,11,8,19,true,false,false,true,false
        2024-Q3,2024,CY,US,public_split,70,13,83,true,false,false,true,false
        2024-Q3,2024,CZ,US,public_split,59,17,76,true,false,false,true,false
        2024-Q3,2024,DK,US,public_split,0,,0,true,false,false,true,false
        2024-Q3,2024,DE,US,total_only,103,,103,true,false,false,true,false
        2024-Q3,2024,FR,JP,total_only,104,,104,true,false,false,true,true
        2024-Q3,2024,EE,US,,,13,,true,false,false,true,false
        2024-Q3,2024,FI,US,total_only,62,,62,true,false,true,false,false
        2024-Q3,2024,HR,US,user_table,6,,6,true,true,false,true,false
        2024-Q3,2024,HU,US,user_table,14.5,,14.5,true,true,false,true,false
        2024-Q3,2024,IE,US,user_table,17,,17,true,false,false,true,false
        2024-Q3,2024,IT,US,user_table,18,,18,true,true,false,true,false
        2024-Q3,2024,LT,US,user_table,39,,39,true,false,false,true,false
