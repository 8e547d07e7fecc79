sources:
  - name: raw
    tables:
      - name: bis_lbs
        description: |
          Cross-border bank claims at year end, and the part of all reporters' claims that is debt
          securities. Source: Bank for International Settlements,
          locational banking statistics (WS_LBS_D_PUB). Reuse is free if the BIS is cited.

          {{ doc('raw_cells') }}

models:
  - name: stg_bis__locational_claims
    description: |
      One row per load, year, debtor and creditor: cross-border bank claims at the fourth quarter.
    config:
      meta:
        audit:
          item: "'claims'"
          period: year
          from_code: creditor_code
          to_code: debtor_code
          value: position_usd_mn
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, debtor_code, creditor_code]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: debtor_code
        description: The area that owes.
      - name: debtor_kind
        description: Whether the debtor is a `country`, an `aggregate`, a `residual` or `unknown`.
      - name: creditor_code
        description: The area whose banks report the claim.
      - name: creditor_kind
        description: Whether the creditor is a `country`, an `aggregate`, a `residual` or `unknown`.
      - name: position_usd_mn
        description: What the creditor holds on the debtor, in USD millions.
      - name: status
        description: "{{ doc('status') }}"
      - name: outcome
        description: "{{ doc('outcome') }}"

unit_tests:
  - name: only_positive_claims_between_two_countries_count
    description: >
      Each reason for leaving a cell out. The suppressed revision of load 2 replaces the 7 of load
      1.
    model: stg_bis__locational_claims
    given:
      - input: source('raw', 'bis_lbs')
        format: csv
        rows: |
          load_id,reporter,counterpart,period,value,unit_multiplier,item
          1,DE,GR,2024,5000,3,claims
          1,FR,GR,2024,7,6,claims
          2,FR,GR,2024,,6,claims
          1,5A,GR,2024,20,6,claims
          1,GR,GR,2024,1,6,claims
          1,DE,5M,2024,2,6,claims
          1,QQ,GR,2024,3,6,claims
          1,DE,ZZ,2024,0.5,9,claims
          1,FR,DE,2024,0.25,6,claims
          1,DE,FR,2024,-1,6,claims
          1,5A,GR,2024,9,6,debt_securities
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind
          DE,DE,country
          FR,FR,country
          GR,EL,country
          5A,5A,aggregate
          5M,5M,residual
    expect:
      format: csv
      rows: |
        debtor_code,creditor_code,position_usd_mn,outcome
        EL,DE,5,kept
        EL,FR,7,superseded
        EL,FR,,missing
        EL,5A,20,aggregate
        EL,EL,1,own country
        5M,DE,2,residual
        EL,QQ,3,unknown code
        ZZ,DE,500,unknown code
        DE,FR,0.25,kept
        FR,DE,-1,zero or negative
