models:
  - name: trade_exposure_bilateral
    description: |
      One row per year, country, flow and partner. A country that reports no imports in a year gets
      its partners' exports to it instead.
    data_tests:
      - unique_key:
          name: unique_key_trade_exposure_bilateral
          arguments:
            columns: [year, country_code, flow, partner_code]
            as_many_as: >-
              with kept as not materialized (from {{ ref('stg_imf__trade_flows') }} where outcome =
              'kept')
              select year from kept
              union all select year from kept
              anti join (select distinct year, country_code as partner_code from kept where item !=
              'exports') using (year, partner_code) where item = 'exports'
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: flow
        data_type: varchar
        description: "`exports` or `imports`."
      - name: partner_code
        data_type: varchar
        description: The trading partner.
      - name: amount_usd_mn
        data_type: double
        description: Goods traded, in USD millions.
      - name: is_mirrored
        data_type: boolean
        description: The figure is the partner's exports, standing in for imports.
      - name: crisis_probability
        data_type: double
        description: "{{ doc('partner_probability') }}"
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: crisis_probability_source
        data_type: varchar
        description: "{{ doc('probability_source') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: imports_are_mirrored_only_where_none_are_reported
    description: >
      BE reports no imports and gets AT's exports. AT reports its own in 2024, so BE's exports add
      to them only in 2023. Imports are never mirrored, so CY gets none.
    model: trade_exposure_bilateral
    given:
      - input: ref('stg_imf__trade_flows')
        format: csv
        rows: |
          year,item,country_code,partner_code,amount_usd_mn,outcome
          2024,exports,AT,BE,8,kept
          2024,imports_cif,AT,BE,5,kept
          2024,imports_fob,AT,BE,3,mirror
          2024,imports_fob,AT,CY,7,kept
          2024,exports,BE,AT,4,kept
          2023,exports,BE,AT,6,kept
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_source
          2024,BE,0.25,user_rating
          2023,AT,0.00390625,user_spread
    expect:
      format: csv
      rows: |
        year,country_code,flow,partner_code,amount_usd_mn,is_mirrored,crisis_probability,risk_weighted_usd_mn,crisis_probability_source
        2024,AT,exports,BE,8,false,0.25,2,user_rating
        2024,AT,imports,BE,5,false,0.25,1.25,user_rating
        2024,AT,imports,CY,7,false,,,
        2024,BE,exports,AT,4,false,,,
        2024,BE,imports,AT,8,true,,,
        2023,BE,exports,AT,6,false,0.00390625,0.0234375,user_spread
        2023,AT,imports,BE,6,true,,,
