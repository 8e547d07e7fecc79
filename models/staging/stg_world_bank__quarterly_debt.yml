sources:
  - name: raw
    tables:
      - name: world_bank_qeds
        description: |
          Gross external debt at the fourth quarter (`DT.DOD.DECT.CD.AR.US`). Source: World Bank,
          Quarterly External Debt Statistics.

          {{ doc('raw_cells') }}

models:
  - name: stg_world_bank__quarterly_debt
    description: |
      One row per load, year and area: gross external debt at the fourth quarter.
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
  - name: world_bank_qeds_keeps_each_year_and_no_zero
    model: stg_world_bank__quarterly_debt
    given:
      - input: source('raw', 'world_bank_qeds')
        format: csv
        rows: |
          load_id,item,reporter,period,value,unit_multiplier
          3,external_debt,BRA,2020,7500,3
          3,external_debt,BRA,2021,0,3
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
