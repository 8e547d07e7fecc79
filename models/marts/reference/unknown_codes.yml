models:
  - name: unknown_codes
    description: |
      One row per source and code that the seed `area_codes` lacks. Its cells are in no result.
    data_tests:
      - unique_key:
          arguments: {columns: [source, code]}
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: code
        data_type: varchar
        description: The code as published.
      - name: cells
        data_type: bigint
        description: How many cells carry it.
      - name: amount_usd_mn
        data_type: double
        description: Their amounts added up, in USD millions.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
