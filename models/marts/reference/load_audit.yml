models:
  - name: load_audit
    description: |
      One row per load and outcome. A load's rows add up to `rows_read`: each was kept, or left out
      for the reason that `outcome` gives.
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, outcome]}
    columns:
      - name: load_id
        data_type: integer
        description: "{{ doc('load_id') }}"
      - name: outcome
        data_type: varchar
        description: >
          Left out by the loader: `other series`, `other period`, `no observation` or `repeated`.
          Otherwise: {{ doc('outcome') }}
      - name: rows
        data_type: bigint
        description: How many rows had this outcome.
      - name: amount_usd_mn
        data_type: double
        description: >
          Their amounts added up, in USD millions. Null for rates, and for rows that the loader left
          out.
      - name: rows_read
        data_type: bigint
        description: >
          All data rows of the load. A row of a wide file counts once for each column of values.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: layout
        data_type: varchar
        description: The layout in which the file was recognised.
      - name: file
        data_type: varchar
        description: The file's name.
      - name: member
        data_type: varchar
        description: The archive member or worksheet, if the file holds several.
      - name: checksum
        data_type: varchar
        description: SHA-256 of the whole file.
      - name: loaded_at
        data_type: timestamp
        description: When the file was loaded, in UTC.
      - name: cells_changed
        data_type: bigint
        description: How many cells this load gave another value than they had.
      - name: notes
        data_type: varchar
        description: What the loader had to say about the file.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
