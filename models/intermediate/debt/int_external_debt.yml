models:
  - name: int_external_debt
    description: |
      One row per year and country that has a score or public debt: its whole external debt.

      {{ doc('external_debt') }}
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: external_debt_usd_mn
        description: The total, in USD millions. Null if no source has one.
      - name: source
        description: "{{ doc('source') }}"
      - name: source_year
        description: The year of the figure. Null for a figure that the user gave for any year.
