models:
  - name: upstream_exposure_bilateral
    description: |
      One row per quarter, borrower (`country_code`) and lender, on the best basis that the pair
      has.

          user_table      cross-border claims + local claims × (1 − min(d, 1))
          public_split    international claims + LC × (1 − min(d, 1))
          total_only      guarantor-basis claims
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code, lender_code]}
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
        description: "{{ doc('crisis_probability') }}"
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: lacks_own_items
        data_type: boolean
        description: "{{ doc('lacks_own_items') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: upstream_takes_the_best_basis
    description: >
      AT: 10 + 20 × (1 − 0.5), by its own ratio. BE: a ratio above 1 leaves the cross-border part.
      CY: 60 + 40 × (1 − 0.75), by the national ratio. DE has no split.
    model: upstream_exposure_bilateral
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          year,lender_code,borrower_code,has_own_claims,cross_border_claims_usd_mn,local_claims_usd_mn,own_deposits_to_loans,claims_usd_mn,international_claims_usd_mn,local_currency_claims_usd_mn
          2024,AT,US,true,10,20,0.5,99,60,40
          2024,BE,US,true,10,20,1.5,,,
          2024,CY,US,false,,,,99,60,40
          2024,DE,US,false,,,,99,60,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,deposits_to_loans
          2024,US,0.5,0.75
          2024,AT,0.25,
    expect:
      format: csv
      rows: |
        lender_code,basis,exposure_usd_mn,risk_weighted_usd_mn
        AT,user_table,20,5
        BE,user_table,10,
        CY,public_split,70,
        DE,total_only,99,
