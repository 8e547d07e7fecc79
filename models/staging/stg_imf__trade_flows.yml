sources:
  - name: raw
    tables:
      - name: imf_imts
        description: |
          Annual trade in goods by partner. Source: International Monetary Fund, International Trade
          in Goods (formerly Direction of Trade Statistics).

          {{ doc('raw_cells') }}

models:
  - name: stg_imf__trade_flows
    description: |
      One row per load, year, series, country and partner: trade in goods. Imports include
      insurance and freight (CIF), or are free on board (FOB) where that is all there is.
    config:
      meta:
        audit:
          period: year
          from_code: country_code
          to_code: partner_code
          value: amount_usd_mn
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, item, country_code, partner_code]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: item
        description: "`exports`, `imports_cif` or `imports_fob`."
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: partner_code
        description: The trading partner.
      - name: amount_usd_mn
        description: The amount, in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"

unit_tests:
  - name: imports_count_once
    description: >
      CIF comes first. FOB counts only where the same year, country and partner have no CIF value,
      as when a later load blanks it.
    model: stg_imf__trade_flows
    given:
      - input: source('raw', 'imf_imts')
        format: csv
        rows: |
          load_id,item,reporter,counterpart,period,value,unit_multiplier
          1,imports_cif,AUT,DEU,2024,11,6
          1,imports_fob,AUT,DEU,2024,10,6
          1,exports,AUT,DEU,2024,9,6
          1,imports_fob,AUT,FRA,2024,5,6
          1,imports_fob,AUT,DEU,2023,6,6
          1,imports_fob,BEL,DEU,2024,7,6
          1,imports_cif,BEL,DEU,2024,8,6
          2,imports_cif,BEL,DEU,2024,,6
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind
          AUT,AT,country
          BEL,BE,country
          DEU,DE,country
          FRA,FR,country
    expect:
      format: csv
      rows: |
        load_id,year,item,country_code,partner_code,amount_usd_mn,outcome
        1,2024,imports_cif,AT,DE,11,kept
        1,2024,imports_fob,AT,DE,10,mirror
        1,2024,exports,AT,DE,9,kept
        1,2024,imports_fob,AT,FR,5,kept
        1,2023,imports_fob,AT,DE,6,kept
        1,2024,imports_fob,BE,DE,7,kept
        1,2024,imports_cif,BE,DE,8,superseded
        2,2024,imports_cif,BE,DE,,missing
