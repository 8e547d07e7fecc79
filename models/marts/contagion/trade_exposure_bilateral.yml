models:
  - name: trade_exposure_bilateral
    description: |
      One row per year, country, flow and partner. A country that reports no imports in a year gets
      its partners' exports to it instead.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, flow, partner_code]}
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
        description: "{{ doc('crisis_probability') }}"
      - name: risk_weighted_usd_mn
        data_type: double
        description: >
          The exposure times the partner's crisis probability, in USD millions. Null without one.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: imports_are_mirrored_only_where_none_are_reported
    description: >
      BE reports no imports and gets AT's exports. AT reports its own, so BE's exports do not add
      to them.
    model: trade_exposure_bilateral
    given:
      - input: ref('stg_imf__trade_flows')
        format: csv
        rows: |
          year,item,country_code,partner_code,amount_usd_mn,outcome
          2024,exports,AT,BE,8,kept
          2024,imports_cif,AT,BE,5,kept
          2024,exports,BE,AT,4,kept
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability
          2024,BE,0.25
    expect:
      format: csv
      rows: |
        country_code,flow,amount_usd_mn,is_mirrored,risk_weighted_usd_mn
        AT,exports,8,false,2
        AT,imports,5,false,1.25
        BE,exports,4,false,
        BE,imports,8,true,
