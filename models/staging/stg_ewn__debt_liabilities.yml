sources:
  - name: raw
    tables:
      - name: ewn
        description: |
          Debt liabilities and reserves, as the authors estimate them. Source: Gian Maria
          Milesi-Ferretti, The External Wealth of Nations Database, Brookings Institution, based on
          Lane and Milesi-Ferretti (2018), IMF Economic Review 66.

          {{ doc('raw_cells') }}

models:
  - name: stg_ewn__debt_liabilities
    description: |
      One row per load, year and area: portfolio debt and other investment owed abroad.
    config:
      meta:
        audit:
          item: "'external_debt'"
          period: year
          from_code: country_code
          value: external_debt_usd_mn
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, country_code]}
    columns:
      - {name: load_id, description: "{{ doc('load_id') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: country_code, description: "{{ doc('country_code') }}"}
      - {name: external_debt_usd_mn, description: "What its residents owe abroad, in USD millions."}
      - {name: outcome, description: "{{ doc('outcome') }}"}

unit_tests:
  - name: ewn_keeps_each_year_and_no_zero
    model: stg_ewn__debt_liabilities
    given:
      - input: source('raw', 'ewn')
        format: csv
        rows: |
          load_id,item,reporter,period,value,unit_multiplier
          3,external_debt,BRA,2020,7500,3
          3,external_debt,BRA,2021,0,3
          3,reserves,BRA,2020,2500,3
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        rows: [{code: BRA, area_code: BR, kind: country}]
    expect:
      format: csv
      rows: |
        load_id,year,country_code,external_debt_usd_mn,outcome
        3,2020,BR,7.5,kept
        3,2021,BR,0,zero or negative
