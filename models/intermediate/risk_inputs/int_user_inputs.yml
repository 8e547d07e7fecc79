models:
  - name: int_user_inputs
    description: |
      One row per year, country and item: the user's figure for that year, or else the one for any
      year. A figure for one year serves in no other.
    data_tests:
      - unique_key:
          name: unique_key_int_user_inputs
          arguments:
            columns: [year, country_code, item]
            as_many_as: >-
              select distinct years.year, country_code, item from {{ ref('int_input_years') }} as
              years join {{ ref('stg_user__country_inputs') }} as given on coalesce(given.year,
              years.year) = years.year where outcome = 'kept'
              and item not in ('external_debt_usd_mn', 'reserves_usd_mn', 'short_term_debt_usd_mn')
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: item
        description: The column of the user's table.
      - name: value
        description: The figure. A rating is its notch, from 1 to 21.
      - name: source_year
        description: "{{ doc('input_year') }}"

unit_tests:
  - name: a_figure_for_the_year_comes_first
    description: >
      AT's and CY's dated ratings beat those for any year. AT's spread of 2023 serves in 2023 alone,
      and BE's superseded rating never.
    model: int_user_inputs
    given:
      - input: ref('int_input_years')
        format: csv
        rows: |
          year
          2023
          2024
      - input: ref('stg_user__country_inputs')
        format: csv
        rows: |
          country_code,year,item,value,outcome
          AT,,rating,15,kept
          AT,2024,rating,12,kept
          AT,2023,spread_bp,80,kept
          BE,2024,rating,9,superseded
          BE,2023,rating,7,kept
          CY,2023,rating,5,kept
          CY,,rating,6,kept
          DE,2023,external_debt_usd_mn,4,kept
          DE,2023,reserves_usd_mn,3,kept
          DE,2023,short_term_debt_usd_mn,2,kept
    expect:
      format: csv
      rows: |
        year,country_code,item,value,source_year
        2023,AT,rating,15,
        2024,AT,rating,12,2024
        2023,AT,spread_bp,80,2023
        2023,BE,rating,7,2023
        2023,CY,rating,5,2023
        2024,CY,rating,6,
