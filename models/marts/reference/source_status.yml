models:
  - name: source_status
    description: |
      One row per source: whether it is loaded, how current it is, what it feeds and whom to credit.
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
      - name: edition
        data_type: varchar
        description: >
          The date that its latest file states, or on which findep fetched that, as 2025-07-01,
          2025-07 or 2025. Null if the file shows none.
      - name: has_projections
        data_type: boolean
        description: >
          Its last years are forecasts or a schedule of payments, so `last_period` does not say how
          current it is.
      - name: has_undated_figures
        data_type: boolean
        description: Some of its figures were given without a period, and serve in every one.
      - name: inputs_supplied
        data_type: varchar
        description: >
          What `country_risk_inputs` takes from it in any year, as "bank capital for 23 countries,
          GDP for 1 country". Null if nothing.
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
      - input: ref('stg_findep__editions')
        rows: []
      - input: ref('country_risk_inputs')
        rows: []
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

  - name: a_source_says_its_date_and_what_it_feeds
    description: >
      The WEO's 2025 is a forecast, as its edition is of that year. Debt service ends before the year
      in which it was loaded.
    model: source_status
    given:
      - input: ref('stg_findep__sources')
        format: csv
        rows: |
          source
          bis_cbs
          country_inputs
          imf_weo
          world_bank_debt_service
      - input: ref('int_input_settings')
        rows: [{max_age_years: 2}]
      - input: ref('stg_findep__loads')
        format: csv
        rows: |
          load_id,source,loaded_at
          1,imf_weo,2026-01-02 03:04:05
          2,imf_weo,2026-01-02 03:04:05
          3,country_inputs,2026-01-02 03:04:05
          4,world_bank_debt_service,2026-01-02 03:04:05
      - input: ref('stg_findep__editions')
        rows: [{load_id: 1, edition: 2026-01}, {load_id: 2, edition: 2025-10}]
      - input: ref('int_cell_tallies')
        format: csv
        rows: |
          load_id,outcome,period
          1,kept,2020
          2,kept,2025
          2,missing,
          3,kept,
          3,kept,2027
          4,kept,2025
          4,superseded,2028
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability_source,capital_source,assets_source,gdp_source
          2023,AT,user_spread,country_inputs,bis_total_assets,imf_weo
          2024,AT,user_spread,bis_equity,,imf_weo
          2024,BE,country_inputs,,,
    expect:
      format: csv
      rows: |
        source,edition,has_projections,has_undated_figures,inputs_supplied
        bis_cbs,,false,false,"bank assets for 1 country, bank capital for 1 country"
        country_inputs,,false,true,"crisis probabilities for 2 countries, bank capital for 1 country"
        imf_weo,2025-10,true,false,GDP for 1 country
        world_bank_debt_service,,false,false,
