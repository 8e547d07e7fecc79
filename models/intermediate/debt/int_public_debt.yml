models:
  - name: int_public_debt
    description: |
      One row per year, debtor country, series and creditor of International Debt Statistics. What
      the creditors fall short of the series' total is added to `unnamed`.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, item, area_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: item
        description: The series, as in `stg_world_bank__public_debt`.
      - name: creditor_kind
        description: "{{ doc('creditor_kind') }}"
      - name: area_code
        description: The creditor's code in `area_codes`, or `unnamed`.
      - name: debt_usd_mn
        description: What is owed, in USD millions.
      - name: flaw
        description: >
          Why the debtor's creditors of that year cannot be taken as complete: `no total`, `few
          creditors` or `creditors exceed total`. Null if they can.
