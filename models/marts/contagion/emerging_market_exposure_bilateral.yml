models:
  - name: emerging_market_exposure_bilateral
    description: |
      One row per quarter, advanced lender (`country_code`) and emerging borrower. Groups are the
      World Economic Outlook's of 2026 in every period; places outside it, such as the Cayman
      Islands, are in neither.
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
      - name: exposure_usd_mn
        data_type: double
        description: Guarantor-basis claims, in USD millions.
      - name: crisis_probability
        data_type: double
        description: "{{ doc('crisis_probability') }}"
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: only_advanced_on_emerging_counts
    description: >
      Of four claims only AT's on TR counts: 8 × 0.25.
    model: emerging_market_exposure_bilateral
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          year,lender_code,borrower_code,claims_usd_mn
          2024,AT,TR,8
          2024,AT,US,8
          2024,AT,KY,8
          2024,TR,BR,8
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
          year,country_code,crisis_probability
          2024,TR,0.25
    expect:
      format: csv
      rows: |
        country_code,borrower_code,risk_weighted_usd_mn
        AT,TR,2
