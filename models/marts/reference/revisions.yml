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
        description: >
          USD millions, or a rate as the source gives it. Null if blank, suppressed or withdrawn.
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

unit_tests:
  - name: a_revision_is_a_changed_value_of_the_same_cell
    description: >
      AT on BE falls from 10 to 8, is doubted at 99, and rises to 12. The four cells after it differ
      from it in one part of the key each, and have no earlier version. DE on FR is withheld, FR on
      DE changes only in its last digits, and IT on ES stays blank. The other source revises −50.
    model: revisions
    given:
      - input: ref('stg_findep__loads')
        format: csv
        rows: |
          load_id,source,file
          1,bis,a.csv
          2,bis,b.csv
          3,bis,c.csv
          4,bis,d.csv
          5,imf,e.csv
          6,imf,f.csv
      - input: ref('int_cell_tallies')
        format: csv
        rows: |
          load_id,period,outcome
          1,2023,superseded
          2,2023,superseded
          1,2022,superseded
          4,2024,kept
          5,2023,superseded
          5,,superseded
      - input: ref('int_cells')
        format: sql
        rows: |
          select * from (values
              (1, 'claims', '2023', 'AT', 'BE', 10::double, true, 'superseded'),
              (2, 'claims', '2023', 'AT', 'BE', 8, true, 'superseded'),
              (3, 'claims', '2023', 'AT', 'BE', 99, true, 'doubted load'),
              (4, 'claims', '2023', 'AT', 'BE', 12, true, 'kept'),
              (4, 'loans', '2023', 'AT', 'BE', 21, true, 'kept'),
              (4, 'claims', '2024', 'AT', 'BE', 22, true, 'kept'),
              (4, 'claims', '2023', 'CY', 'BE', 23, true, 'kept'),
              (4, 'claims', '2023', 'AT', 'CY', 24, true, 'kept'),
              (1, 'claims', '2023', 'DE', 'FR', 30, true, 'superseded'),
              (2, 'claims', '2023', 'DE', 'FR', null, true, 'missing'),
              (1, 'claims', '2023', 'FR', 'DE', -4000, true, 'superseded'),
              (2, 'claims', '2023', 'FR', 'DE', -4000.0000001, true, 'zero or negative'),
              (1, 'claims', '2023', 'IT', 'ES', null, true, 'superseded'),
              (2, 'claims', '2023', 'IT', 'ES', null, true, 'missing'),
              (1, 'claims', '2022', 'AT', 'BE', 31, true, 'superseded'),
              (4, 'claims', '2022', 'AT', 'BE', 32, true, 'kept'),
              (5, 'rate', null, 'AT', null, 33, false, 'superseded'),
              (6, 'rate', null, 'AT', null, 34, false, 'kept'),
              (5, 'claims', '2023', 'AT', 'BE', -50, true, 'superseded'),
              (6, 'claims', '2023', 'AT', 'BE', 60, true, 'kept')
          ) as cells (load_id, item, period, from_code, to_code, value, is_amount, outcome)
    expect:
      format: csv
      rows: |
        source,item,period,from_code,to_code,load_id,file,value,previous_load_id,previous_value,is_latest
        bis,claims,2023,AT,BE,2,b.csv,8,1,10,false
        bis,claims,2023,AT,BE,4,d.csv,12,2,8,true
        bis,claims,2023,DE,FR,2,b.csv,,1,30,true
        bis,claims,2022,AT,BE,4,d.csv,32,1,31,true
        imf,rate,,AT,,6,f.csv,34,5,33,true
        imf,claims,2023,AT,BE,6,f.csv,60,5,-50,true
