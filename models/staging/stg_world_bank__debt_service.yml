sources:
  - name: raw
    tables:
      - name: world_bank_debt_service
        description: |
          Principal and interest on public and publicly guaranteed debt, by creditor. Source: World
          Bank, International Debt Statistics (CC BY 4.0).

          {{ doc('raw_cells') }}

models:
  - name: stg_world_bank__debt_service
    description: |
      One row per load, year, series, debtor and creditor: what a government paid in the year, or is
      due to pay. Editions replace each other as in `stg_world_bank__public_debt`.
    config:
      meta:
        audit: {period: year, from_code: creditor_code, to_code: debtor_code, value: service_usd_mn}
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, item, debtor_code, creditor_code]}
    columns:
      - {name: load_id, description: "{{ doc('load_id') }}"}
      - {name: year, description: The year of payment.}
      - name: item
        description: >
          `bilateral`, `commercial_banks` or `other_private`, then `_principal` or `_interest`.
      - {name: debtor_code, description: The area whose government pays or guarantees.}
      - {name: debtor_kind, description: "`country`, `aggregate` or `unknown`."}
      - {name: creditor_code, description: "A country, `WLD` for the total, or `IDS` and a code."}
      - {name: creditor_kind, description: "Its `kind` in `area_codes`, or `unknown`."}
      - {name: service_usd_mn, description: "The payment, in USD millions."}
      - {name: outcome, description: "{{ doc('outcome') }}"}

unit_tests:
  - name: what_was_paid_replaces_the_old_schedule
    description: The later edition has no payment to JP in 2023, so the schedule for it goes too.
    model: stg_world_bank__debt_service
    given:
      - input: source('raw', 'world_bank_debt_service')
        format: csv
        rows: |
          load_id,item,reporter,counterpart,period,value
          1,bilateral_principal,LA,CN,2023,7
          1,bilateral_interest,LA,JP,2023,3
          2,bilateral_principal,LA,CN,2023,0
          2,bilateral_principal,LA,WLD,2023,0
      - input: ref('stg_findep__doubted_loads')
        rows: []
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind
          CN,CN,country
          JP,JP,country
          LA,LA,country
          WLD,WLD,aggregate
    expect:
      format: csv
      rows: |
        load_id,year,item,debtor_code,debtor_kind,creditor_code,creditor_kind,service_usd_mn,outcome
        1,2023,bilateral_principal,LA,country,CN,country,7,superseded
        1,2023,bilateral_interest,LA,country,JP,country,3,superseded
        2,2023,bilateral_principal,LA,country,CN,country,0,kept
        2,2023,bilateral_principal,LA,country,WLD,aggregate,0,aggregate
