models:
  - name: emerging_market_exposure
    description: |
      One row per quarter and advanced lender: its banks' claims on emerging markets.

          indicator = Σ guarantor-basis claims × P_borrower / GDP
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code]}
      - fractions:
          arguments: {required: [risk_coverage]}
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
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: emerging_claims_are_scaled_by_gdp
    description: >
      2 is at risk, over GDP 16. A quarter of the claims has a probability.
    model: emerging_market_exposure
    given:
      - input: ref('emerging_market_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,exposure_usd_mn,crisis_probability,risk_weighted_usd_mn
          2024,AT,8,0.25,2
          2024,AT,24,,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,AT,16
    expect:
      format: csv
      rows: |
        exposure_usd_mn,risk_weighted_usd_mn,indicator,risk_coverage
        32,2,0.125,0.25
