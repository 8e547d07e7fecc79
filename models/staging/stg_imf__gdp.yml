models:
  - name: stg_imf__gdp
    description: |
      One row per load, year and area: GDP from the World Economic Outlook.
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, country_code]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: gdp_usd_mn
        description: GDP at current prices, in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"
