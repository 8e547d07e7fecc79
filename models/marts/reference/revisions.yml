models:
  - name: revisions
    description: |
      One row per cell and load that changed its value. `raw` holds every version, changed or not.
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, item, from_code], optional: [period, to_code]}
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: item
        data_type: varchar
        description: What the value measures.
      - name: period
        data_type: varchar
        description: A year or a quarter. Null in country inputs that hold for any year.
      - name: from_code
        data_type: varchar
        description: The creditor or lender, or else the reporting country.
      - name: to_code
        data_type: varchar
        description: The debtor, borrower or partner, if the source has one.
      - name: load_id
        data_type: integer
        description: "{{ doc('load_id') }}"
      - name: file
        data_type: varchar
        description: The file's name.
      - name: value
        data_type: double
        description: USD millions, or a rate as the source gives it. Null if blank or suppressed.
      - name: previous_load_id
        data_type: integer
        description: The load that it revised.
      - name: previous_value
        data_type: double
        description: The value before.
      - name: is_latest
        data_type: boolean
        description: No later load has this cell.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
