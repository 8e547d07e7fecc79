sources:
  - name: raw
    tables:
      - name: world_bank_short_term_debt
        description: |
          Short-term external debt in current dollars (`DT.DOD.DSTC.CD`). Source: World Bank,
          International Debt Statistics (CC BY 4.0).

          {{ doc('raw_cells') }}

models:
  - name: stg_world_bank__short_term_debt
    description: "One row per load, year and area: external debt that was lent for a year or less."
    config:
      meta:
        audit:
          item: "'short_term_debt'"
          period: year
          from_code: country_code
          value: short_term_debt_usd_mn
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, country_code]}
    columns:
      - {name: load_id, description: "{{ doc('load_id') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: country_code, description: "{{ doc('country_code') }}"}
      - {name: short_term_debt_usd_mn, description: "What is owed at the year's end, in USD millions."}
      - {name: outcome, description: "{{ doc('outcome') }}"}

unit_tests:
  - name: world_bank_short_term_debt_may_be_zero
    model: stg_world_bank__short_term_debt
    given:
      - input: source('raw', 'world_bank_short_term_debt')
        format: csv
        rows: |
          load_id,item,reporter,period,value,unit_multiplier
          3,short_term_debt,BRA,2020,2500,3
          3,short_term_debt,BRA,2021,0,3
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        rows: [{code: BRA, area_code: BR, kind: country}]
    expect:
      format: csv
      rows: |
        load_id,year,country_code,short_term_debt_usd_mn,outcome
        3,2020,BR,2.5,kept
        3,2021,BR,0,kept
