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
      guarantees and credit commitments are then added.
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code, borrower_code]}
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
        description: "{{ doc('crisis_probability') }}"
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
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: downstream_takes_the_best_basis
    description: >
      AT: 10 + (20 − 15) + 1 + 2 + 3. BE: deposits exceed local claims. CY: 100 − 40 × 0.75. DE
      has no split. EE has guarantees but no claims. Each loss is × 0.5 × 0.25.
    model: downstream_exposure_bilateral
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          year,lender_code,borrower_code,has_own_claims,cross_border_claims_usd_mn,local_claims_usd_mn,subsidiary_deposits_usd_mn,claims_usd_mn,local_currency_claims_usd_mn,derivatives_usd_mn,guarantees_usd_mn,commitments_usd_mn
          2024,AT,US,true,10,20,15,100,40,1,2,3
          2024,BE,US,true,10,20,25,,,,,
          2024,CY,US,false,,,,100,40,,,
          2024,DE,US,false,,,,100,,4,,
          2024,EE,US,false,,,,,,,5,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,loss_given_default,deposits_to_loans
          2024,US,0.5,0.25,0.75
    expect:
      format: csv
      rows: |
        country_code,basis,exposure_usd_mn,expected_loss_usd_mn,lacks_off_balance_items
        AT,user_table,21,2.625,false
        BE,user_table,10,1.25,true
        CY,public_split,70,8.75,true
        DE,total_only,104,13,true
        EE,,,,true
