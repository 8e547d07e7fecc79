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
          Left out by the loader: `other series`, `other period`, `no observation`, `repeated`, `total
          row`, `units row`, or `implausible`: a soundness indicator or an exchange rate that cannot
          be right, which `notes` names. Otherwise: {{ doc('outcome') }}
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
          All data rows of the load. A row of a wide file counts once for each column of values, and
          a cell that the load withdraws counts as a row.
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
        description: How many cells this load gave another value than they had, or withdrew.
      - name: notes
        data_type: varchar
        description: What the loader had to say about the file.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_load_accounts_for_staged_and_left_out_rows
    description: Load 2 was undone, and load 3 has no rows.
    model: load_audit
    given:
      - input: ref('stg_findep__loads')
        format: csv
        rows: |
          load_id,source,layout,file,member,checksum,bytes,loaded_at,rows_read,cells_new,cells_changed,notes
          1,bis_cbs,flat,a.zip,b.csv,c0ffee,900,2024-01-02 03:04:05,25,11,6,a note
          3,imf_pip,wide,d.zip,e.csv,decade,800,2024-02-03 04:05:06,0,0,0,
      - input: ref('int_cell_tallies')
        format: csv
        rows: |
          load_id,outcome,period,cells,amount_usd_mn
          1,kept,2023,3,100
          1,kept,2024,4,200
          1,aggregate,2024,5,400
      - input: ref('stg_findep__rows_left_out')
        format: csv
        rows: |
          load_id,outcome,rows
          1,other series,13
          2,repeated,17
    expect:
      format: csv
      rows: |
        load_id,outcome,rows,amount_usd_mn,rows_read,source,layout,file,member,checksum,loaded_at,cells_changed,notes
        1,kept,7,300,25,bis_cbs,flat,a.zip,b.csv,c0ffee,2024-01-02 03:04:05,6,a note
        1,aggregate,5,400,25,bis_cbs,flat,a.zip,b.csv,c0ffee,2024-01-02 03:04:05,6,a note
        1,other series,13,,25,bis_cbs,flat,a.zip,b.csv,c0ffee,2024-01-02 03:04:05,6,a note
