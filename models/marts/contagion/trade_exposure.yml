models:
  - name: trade_exposure
    description: |
      One row per year and country: what a crisis in its trading partners puts at risk.

          export indicator = Σ exports to partner × P_partner / GDP

      and likewise for imports. Each is set against its mean and its median over the countries that
      have one. Prefer the median: ship registries such as the Marshall Islands, whose trade is many
      times their GDP, pull the mean up. A partner without a probability is left out; with none at
      all, the indicator is null.

      {{ doc('probability_caution') }}
    data_tests:
      - unique_key:
          name: unique_key_trade_exposure
          arguments:
            columns: [year, country_code]
            as_many_as: >-
              select distinct year, country_code from {{ ref('trade_exposure_bilateral') }}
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
      - name: export_sample_median
        data_type: double
        description: The median export indicator of the year.
      - name: import_sample_median
        data_type: double
        description: The median import indicator of the year.
      - name: export_to_median
        data_type: double
        description: The export indicator divided by that median.
      - name: import_to_median
        data_type: double
        description: The import indicator divided by that median.
      - name: exports_exceed_gdp
        data_type: boolean
        description: Exports are above GDP, as for hubs that re-export. Null if either is unknown.
      - name: imports_exceed_gdp
        data_type: boolean
        description: >
          Imports are above GDP, as for hubs and ship registries. Null if either is unknown.
      - name: probability_sources
        data_type: varchar
        description: "{{ doc('probability_sources') }}"
      - name: has_mixed_probabilities
        data_type: boolean
        description: "{{ doc('has_mixed_probabilities') }}"
      - name: export_is_comparable
        data_type: boolean
        description: "{{ doc('is_comparable_exposure') }}"
      - name: export_break_causes
        data_type: varchar
        description: "{{ doc('break_causes') }}"
      - name: export_entered_partners
        data_type: varchar
        description: "{{ doc('entered_partners') }}"
      - name: export_entered_share
        data_type: double
        description: "{{ doc('entered_share') }}"
      - name: export_left_partners
        data_type: varchar
        description: "{{ doc('left_partners') }}"
      - name: export_left_share
        data_type: double
        description: "{{ doc('left_share') }}"
      - name: export_has_probability_break
        data_type: boolean
        description: "{{ doc('has_probability_break') }}"
      - name: import_is_comparable
        data_type: boolean
        description: "{{ doc('is_comparable_exposure') }}"
      - name: import_break_causes
        data_type: varchar
        description: "{{ doc('break_causes') }}"
      - name: import_entered_partners
        data_type: varchar
        description: "{{ doc('entered_partners') }}"
      - name: import_entered_share
        data_type: double
        description: "{{ doc('entered_share') }}"
      - name: import_left_partners
        data_type: varchar
        description: "{{ doc('left_partners') }}"
      - name: import_left_share
        data_type: double
        description: "{{ doc('left_share') }}"
      - name: import_has_probability_break
        data_type: boolean
        description: "{{ doc('has_probability_break') }}"
      - name: export_has_low_risk_coverage
        data_type: boolean
        description: "{{ doc('has_low_risk_coverage') }}"
      - name: import_has_low_risk_coverage
        data_type: boolean
        description: "{{ doc('has_low_risk_coverage') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: trade_at_risk_is_set_against_mean_and_median
    description: >
      In 2024 the export indicators are 4/64, 2/16 and 18/32, so the mean is 1/4 and the median 1/8.
      For imports they are 8/64, 4/16 and 36/32. DE has no probability, which gives null and leaves
      both alone. BE's trade equals its GDP, and CY's exceeds it. Other years have their own.
    model: trade_exposure
    given:
      - input: ref('trade_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,flow,amount_usd_mn,is_mirrored,crisis_probability,risk_weighted_usd_mn,crisis_probability_source
          2024,AT,exports,2,false,0.5,1,user_spread
          2024,AT,exports,12,false,0.25,3,user_rating
          2024,AT,exports,2,false,,,
          2024,AT,imports,4,true,0.5,2,user_spread
          2024,AT,imports,24,true,0.25,6,user_rating
          2024,AT,imports,84,true,,,
          2024,BE,exports,16,false,0.125,2,user_rating
          2024,BE,imports,16,false,0.25,4,user_rating
          2024,CY,exports,36,false,0.5,18,user_spread
          2024,CY,imports,72,false,0.5,36,user_spread
          2024,DE,exports,5,false,,,
          2023,AT,exports,7,false,0,0,country_inputs
          2023,AT,imports,9,false,0,0,country_inputs
          2022,AT,exports,3,false,0.5,1.5,user_spread
          2022,AT,imports,6,false,0.5,3,user_spread
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,AT,64
          2024,BE,16
          2024,CY,32
          2023,AT,8
          2022,AT,12
      - input: ref('int_trade_partner_changes')
        rows: []
    expect:
      format: csv
      rows: |
        year,country_code,exports_usd_mn,imports_usd_mn,gdp_usd_mn,export_indicator,import_indicator,export_sample_mean,import_sample_mean,export_to_mean,import_to_mean,basis,risk_coverage,export_risk_coverage,import_risk_coverage,export_sample_median,import_sample_median,export_to_median,import_to_median,exports_exceed_gdp,imports_exceed_gdp,probability_sources,has_mixed_probabilities,export_has_low_risk_coverage,import_has_low_risk_coverage
        2024,AT,16,112,64,0.0625,0.125,0.25,0.5,0.25,0.25,mirrored_imports,0.328125,0.875,0.25,0.125,0.25,0.5,0.5,false,true,"user_rating, user_spread",true,true,true
        2024,BE,16,16,16,0.125,0.25,0.25,0.5,0.5,0.5,reported,1,1,1,0.125,0.25,1,1,false,false,user_rating,false,false,false
        2024,CY,36,72,32,0.5625,1.125,0.25,0.5,2.25,2.25,reported,1,1,1,0.125,0.25,4.5,4.5,true,true,user_spread,false,false,false
        2024,DE,5,,,,,0.25,0.5,,,reported,0,0,,0.125,0.25,,,,,,false,true,
        2023,AT,7,9,8,0,0,0,0,,,reported,1,1,1,0,0,,,false,true,country_inputs,false,false,false
        2022,AT,3,6,12,0.125,0.25,0.125,0.25,1,1,reported,1,1,1,0.125,0.25,1,1,false,false,user_spread,false,false,false

  - name: exports_and_imports_break_apart
    description: >
      Exactly 5% is no break, and neither are 5 points of coverage. Mirroring changes the basis of
      imports alone. 2023 has no exports, so those of 2024 follow 2022's. BE's first year follows none.
    model: trade_exposure
    given:
      - input: ref('trade_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,flow,amount_usd_mn,is_mirrored,crisis_probability
          2021,AT,exports,20,false,0.5
          2021,AT,imports,4,true,0.5
          2022,AT,exports,19,false,0.5
          2022,AT,exports,1,false,
          2022,AT,imports,5,false,
          2023,AT,imports,6,false,
          2024,AT,exports,7,false,
          2024,AT,imports,8,false,
          2025,BE,exports,9,false,0.5
      - input: ref('country_risk_inputs')
        rows: []
      - input: ref('int_trade_partner_changes')
        format: csv
        rows: |
          flow,country_code,year,entered_partners,entered_share,left_partners,left_share
          exports,AT,2022,US,0.05,JP,0.04
          exports,AT,2024,CA,0.051,,0
          imports,AT,2022,CH,0.25,GB,0.5
          imports,AT,2024,,0,SE,0.75
    expect:
      format: csv
      rows: |
        year,country_code,export_is_comparable,export_break_causes,export_entered_partners,export_entered_share,export_left_partners,export_left_share,export_has_probability_break,import_is_comparable,import_break_causes,import_entered_partners,import_left_share,import_has_probability_break
        2021,AT,,,,,,,,,,,,
        2022,AT,true,,US,0.05,JP,0.04,false,false,"basis, entered, left",CH,0.5,true
        2023,AT,,,,,,,,true,,,,false
        2024,AT,false,entered,CA,0.051,,0,true,false,left,,0.75,false
        2025,BE,,,,,,,,,,,,

  - name: unknown_trade_risk_is_not_zero
    description: >
      The median of two countries lies between them. CY has a GDP but no partner with a probability,
      and DE has only last year's GDP.
    model: trade_exposure
    given:
      - input: ref('trade_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,flow,amount_usd_mn,crisis_probability,risk_weighted_usd_mn
          2024,AT,exports,2,0.5,1
          2024,AT,imports,4,0.5,2
          2024,BE,exports,12,0.5,6
          2024,BE,imports,20,0.5,10
          2024,CY,exports,3,,
          2024,CY,imports,5,,
          2024,DE,exports,14,0.5,7
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,AT,8
          2024,BE,16
          2024,CY,32
          2023,DE,64
      - input: ref('int_trade_partner_changes')
        rows: []
    expect:
      format: csv
      rows: |
        country_code,export_indicator,import_indicator,export_sample_median,import_sample_median
        AT,0.125,0.25,0.25,0.4375
        BE,0.375,0.625,0.25,0.4375
        CY,,,0.25,0.4375
        DE,,,0.25,0.4375
