models:
  - name: trade_exposure
    description: |
      One row per year and country: what a crisis in its trading partners puts at risk.

          export indicator = Σ exports to partner × P_partner / GDP

      and likewise for imports. Each is set against its mean over the countries that have one. A
      partner without a probability is left out; with none at all, the indicator is null.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - fractions:
          arguments:
            required: [risk_coverage]
            optional: [export_risk_coverage, import_risk_coverage]
      - non_negative:
          arguments:
            columns: [export_indicator, import_indicator, export_to_mean, import_to_mean]
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: exports_usd_mn
        data_type: double
        description: Exports of goods, in USD millions. Null if none are known.
      - name: imports_usd_mn
        data_type: double
        description: Imports of goods, in USD millions. Null if none are known.
      - name: gdp_usd_mn
        data_type: double
        description: GDP at current prices, in USD millions.
      - name: export_indicator
        data_type: double
        description: Risk-weighted exports as a share of GDP.
      - name: import_indicator
        data_type: double
        description: Risk-weighted imports as a share of GDP.
      - name: export_sample_mean
        data_type: double
        description: The mean export indicator of the year.
      - name: import_sample_mean
        data_type: double
        description: The mean import indicator of the year.
      - name: export_to_mean
        data_type: double
        description: The export indicator divided by that mean.
      - name: import_to_mean
        data_type: double
        description: The import indicator divided by that mean.
      - name: basis
        data_type: varchar
        description: >
          `reported`, or `mirrored_imports` if partners' exports stand in for its imports.
      - name: risk_coverage
        data_type: double
        description: "{{ doc('risk_coverage') }}"
      - name: export_risk_coverage
        data_type: double
        description: The share of exports whose partner has a probability.
      - name: import_risk_coverage
        data_type: double
        description: The share of imports whose partner has a probability.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: trade_at_risk_is_set_against_the_mean
    description: >
      AT: 3/8 and BE: 1/8, so the mean is 1/4. A quarter of AT's exports has no probability. CY
      has none at all, which gives null and leaves the mean alone.
    model: trade_exposure
    given:
      - input: ref('trade_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,flow,amount_usd_mn,crisis_probability,risk_weighted_usd_mn
          2024,AT,exports,6,0.5,3
          2024,AT,exports,2,,
          2024,BE,exports,2,0.5,1
          2024,BE,imports,4,0.5,2
          2024,CY,exports,2,,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,AT,8
          2024,BE,8
          2024,CY,8
    expect:
      format: csv
      rows: |
        country_code,export_indicator,export_to_mean,import_indicator,import_to_mean,export_risk_coverage
        AT,0.375,1.5,,,0.75
        BE,0.125,0.5,0.25,1,1
        CY,,,,,0
