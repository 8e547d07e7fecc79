sources:
  - name: raw
    tables:
      - name: imf_er
        description: |
          Units of each currency for one US dollar, at the end of a quarter. Source: International
          Monetary Fund, Exchange Rates.

          {{ doc('raw_cells') }}

models:
  - name: stg_imf__exchange_rates
    description: One row per load, quarter and area that has a currency.
    config:
      meta:
        audit:
          item: "'per_usd'"
          period: period
          from_code: area_code
          value: units_per_usd
          is_amount: "false"
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, period, area_code]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: area_code
        description: A country's code, or `G163` for the euro.
      - name: units_per_usd
        description: Units of the currency for one US dollar, at the quarter's end.
      - name: outcome
        description: "{{ doc('outcome') }}"
