models:
  - name: source_status
    description: |
      One row per source: whether it is loaded, how current it is, whom to credit, and what to do if it is not.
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
      - name: last_loaded_on
        data_type: date
        description: The day of its latest load, in UTC.
      - name: final_year
        data_type: integer
        description: The last year of a series that its publisher has ended. Null if it goes on.
      - name: serves_until_year
        data_type: integer
        description: >
          For a source whose figures are carried forward, the last year in which its latest ones
          serve. A country whose figures stop earlier is listed in `expired_inputs`.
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
          source,title,credit,fills,remedy,supplies,is_carried_forward,final_year
          bis,Claims,BIS,scores,Fetch it.,x,true,2021
          wb,GDP,WB,ratios,Get it.,z,false,
          imf,Trade,IMF,exposures,Load it.,y,true,
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years
          2
      - input: ref('stg_findep__loads')
        format: csv
        rows: |
          load_id,source,loaded_at
          4,bis,2025-01-02 03:04:05
          5,bis,2025-06-07 08:09:10
          6,imf,2025-11-12 13:14:15
          7,imf,2025-11-13 13:14:15
          8,wb,2025-12-13 14:15:16
      - input: ref('int_cell_tallies')
        format: csv
        rows: |
          load_id,outcome,period
          4,aggregate,2019
          4,kept,2020
          5,kept,2022
          5,missing,2023
          6,doubted load,2024
          8,kept,2018
    expect:
      format: csv
      rows: |
        source,title,credit,is_loaded,load_count,first_period,last_period,fills,remedy,last_loaded_on,final_year,serves_until_year
        bis,Claims,BIS,true,2,2020,2022,scores,Fetch it.,2025-06-07,2021,2024
        wb,GDP,WB,true,1,2018,2018,ratios,Get it.,2025-12-13,,
        imf,Trade,IMF,false,0,,,exposures,Load it.,,,
