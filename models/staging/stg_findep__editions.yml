models:
  - name: stg_findep__editions
    description: One row per load whose file states the date of its figures, or that findep fetched.
    data_tests:
      - unique_key:
          arguments: {columns: [load_id]}
    columns:
      - {name: load_id, description: "{{ doc('load_id') }}"}
      - {name: edition, description: "The date, as 2025-07-01, 2025-07 or 2025."}
