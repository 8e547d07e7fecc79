models:
  - name: stg_bis__debt_securities
    description: |
      One row per load, year and debtor: its debt securities that the banks of all BIS reporters
      hold together. As with their total claims, the outcome of a cell that counts is `aggregate`.
    config:
      meta:
        audit:
          item: "'debt_securities'"
          period: year
          from_code: creditor_code
          to_code: debtor_code
          value: securities_usd_mn
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, debtor_code]}
    columns:
      - {name: load_id, description: "{{ doc('load_id') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: debtor_code, description: The area that issued the securities.}
      - {name: creditor_code, description: "`5A`, all reporters."}
      - {name: securities_usd_mn, description: "What their banks hold, in USD millions."}
      - {name: outcome, description: "{{ doc('outcome') }}"}

unit_tests:
  - name: banks_securities_are_kept_apart_from_their_claims
    model: stg_bis__debt_securities
    given:
      - input: source('raw', 'bis_lbs')
        format: csv
        rows: |
          load_id,item,reporter,counterpart,period,value,unit_multiplier
          1,claims,5A,GR,2024,20,6
          1,debt_securities,5A,GR,2024,9,6
          2,debt_securities,5A,GR,2024,7000,3
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        rows: [{code: GR, area_code: EL, kind: country}, {code: 5A, area_code: 5A, kind: aggregate}]
    expect:
      format: csv
      rows: |
        load_id,year,debtor_code,creditor_code,securities_usd_mn,outcome
        1,2024,EL,5A,9,superseded
        2,2024,EL,5A,7,aggregate
