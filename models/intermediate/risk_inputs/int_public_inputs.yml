models:
  - name: int_public_inputs
    description: |
      One row per year, country, item and source: the published ratings and ratios, which serve for
      some years after their own.

          rating               the World Bank's
          deposits_to_loans    the IMF's of the year's last quarter that has one, / 100;
                               100 / the World Bank's credit to deposits
          credit_to_gdp        the World Bank's credit to the private sector / 100
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, item, source]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: item
        description: What the value is.
      - name: source
        description: The table in `raw` that it is from.
      - name: period
        description: The year or the quarter that it is from.
      - name: value
        description: A rating from 1 to 21, or a fraction.

unit_tests:
  - name: published_ratios_become_fractions
    description: A year takes its last quarter's ratio. Only cells that are kept count.
    model: int_public_inputs
    given:
      - input: ref('stg_world_bank__ratings')
        format: csv
        rows: |
          year,country_code,rating,outcome
          2023,DE,4,kept
          2024,DE,14,superseded
      - input: ref('stg_imf__soundness')
        format: csv
        rows: |
          period,year,country_code,item,value,outcome
          2023-Q4,2023,AT,deposits_to_loans,25,kept
          2024-Q1,2024,AT,deposits_to_loans,175,kept
          2024-Q3,2024,AT,deposits_to_loans,75,kept
          2024-Q4,2024,AT,deposits_to_loans,90,superseded
          2024-Q4,2024,AT,tier1,30,kept
      - input: ref('stg_world_bank__credit_to_deposits')
        format: csv
        rows: |
          year,country_code,credit_to_deposits_pct,outcome
          2022,BE,80,kept
          2024,CY,60,superseded
      - input: ref('stg_world_bank__private_credit')
        format: csv
        rows: |
          year,country_code,credit_to_gdp_pct,outcome
          2024,BE,150,kept
          2024,CY,70,superseded
    expect:
      format: csv
      rows: |
        year,country_code,item,source,period,value
        2023,DE,rating,world_bank_ratings,2023,4
        2023,AT,deposits_to_loans,imf_fsi,2023-Q4,0.25
        2024,AT,deposits_to_loans,imf_fsi,2024-Q3,0.75
        2022,BE,deposits_to_loans,world_bank_credit_to_deposits,2022,1.25
        2024,BE,credit_to_gdp,world_bank_private_credit,2024,1.5
