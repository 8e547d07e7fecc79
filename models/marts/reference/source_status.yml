models:
  - name: source_status
    description: |
      One row per source: whether it is loaded, whom to credit, and what to do if it is not.
    data_tests:
      - unique_key:
          name: unique_key_source_status
          arguments:
            columns: [source]
            as_many_as: from {{ ref('stg_findep__sources') }}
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

unit_tests:
  - name: a_source_spans_the_periods_of_its_kept_cells
    description: One load of imf is doubted and the other has no cells, so it is not loaded.
    model: source_status
    given:
      - input: ref('stg_findep__sources')
        format: csv
        rows: |
          source,title,credit,fills,remedy,supplies
          bis,Claims,BIS,scores,Fetch it.,x
          imf,Trade,IMF,exposures,Load it.,y
      - input: ref('stg_findep__loads')
        format: csv
        rows: |
          load_id,source
          4,bis
          5,bis
          6,imf
          7,imf
      - input: ref('int_cell_tallies')
        format: csv
        rows: |
          load_id,outcome,period
          4,aggregate,2019
          4,kept,2020
          5,kept,2022
          5,missing,2023
          6,doubted load,2024
    expect:
      format: csv
      rows: |
        source,title,credit,is_loaded,load_count,first_period,last_period,fills,remedy
        bis,Claims,BIS,true,2,2020,2022,scores,Fetch it.
        imf,Trade,IMF,false,0,,,exposures,Load it.
