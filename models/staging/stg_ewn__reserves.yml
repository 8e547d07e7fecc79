models:
  - name: stg_ewn__reserves
    description: "One row per load, year and area: official reserves, without gold."
    config:
      meta:
        audit:
          item: "'reserves'"
          period: year
          from_code: country_code
          value: reserves_usd_mn
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, country_code]}
    columns:
      - {name: load_id, description: "{{ doc('load_id') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: country_code, description: "{{ doc('country_code') }}"}
      - {name: reserves_usd_mn, description: "Gross reserves at the year's end, in USD millions."}
      - {name: outcome, description: "{{ doc('outcome') }}"}

unit_tests:
  - name: ewn_reserves_are_above_zero
    model: stg_ewn__reserves
    given:
      - input: source('raw', 'ewn')
        format: csv
        rows: |
          load_id,item,reporter,period,value,unit_multiplier
          3,reserves,BRA,2020,2500,3
          3,reserves,BRA,2021,0,3
          3,external_debt,BRA,2020,9000,3
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        rows: [{code: BRA, area_code: BR, kind: country}]
    expect:
      format: csv
      rows: |
        load_id,year,country_code,reserves_usd_mn,outcome
        3,2020,BR,2.5,kept
        3,2021,BR,0,zero or negative
