models:
  - name: source_status
    description: |
      One row per source: whether it is loaded, whom to credit, and what to do if it is not.
    data_tests:
      - unique_key:
          arguments: {columns: [source]}
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: title
        data_type: varchar
        description: The source's name.
      - name: credit
        data_type: varchar
        description: Whom to cite.
      - name: is_loaded
        data_type: boolean
        description: At least one file of it is loaded.
      - name: load_count
        data_type: bigint
        description: How many loads it has.
      - name: first_period
        data_type: varchar
        description: Its first period with a cell that counts.
      - name: last_period
        data_type: varchar
        description: Its last such period.
      - name: fills
        data_type: varchar
        description: The results that need it.
      - name: remedy
        data_type: varchar
        description: How to load it.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
