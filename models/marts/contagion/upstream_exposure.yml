models:
  - name: upstream_exposure
    description: |
      One row per quarter and borrower: the funding that a crisis in its lenders puts at risk.

          indicator = Σ exposure × P_lender / Z

      for Z as GDP and, where given, domestic credit.
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code]}
      - fractions:
          arguments: {optional: [risk_coverage]}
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
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: funding_at_risk_is_scaled_two_ways
    description: >
      6 is at risk, over GDP 48 and credit 24. Half of the exposure has a lender with a
      probability.
    model: upstream_exposure
    given:
      - input: ref('upstream_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,basis,exposure_usd_mn,crisis_probability,risk_weighted_usd_mn
          2024,AT,total_only,12,0.5,6
          2024,AT,total_only,12,,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,domestic_credit_usd_mn
          2024,AT,48,24
    expect:
      format: csv
      rows: |
        exposure_usd_mn,indicator,indicator_domestic_credit,risk_coverage
        24,0.125,0.25,0.5
