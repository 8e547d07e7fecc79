sources:
  - name: raw
    tables:
      - name: imf_fsi
        description: |
          Deposit takers' capital, assets and funding. Source: International Monetary Fund,
          Financial Soundness Indicators.

          {{ doc('raw_cells') }}

models:
  - name: stg_imf__soundness
    description: |
      One row per load, quarter, area and item of the Financial Soundness Indicators.
    config:
      meta:
        audit:
          period: period
          from_code: country_code
          value: value
          is_amount: "item in ('tier1', 'rwa', 'total_assets')"
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, period, country_code, item]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: item
        description: >
          `tier1`, `rwa`, `total_assets` or `deposits_to_loans`. With `_national` at its end, an
          amount is in the country's own currency.
      - name: value
        description: Millions of US dollars or of that currency at the quarter's end, or the ratio in percent.
      - name: outcome
        description: "{{ doc('outcome') }}"
