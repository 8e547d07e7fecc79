models:
  - name: stg_findep__rows_left_out
    description: |
      One row per load and reason for which the loader left rows out of `raw`.
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: outcome
        description: The reason, such as `other series`. `load_audit` lists them all.
      - name: rows
        description: How many rows.
