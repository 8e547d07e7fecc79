models:
  - name: int_chosen_inputs
    description: |
      One row per year, country and input: the value of the first source that has one.

          crisis_probability    the user's; from the user's spread; from the user's rating;
                                from the World Bank's rating
          loss_given_default    the user's; 1 − recovery rate / 100, from Doing Business
          deposits_to_loans     the user's; the IMF's; the World Bank's
          credit_to_gdp         the World Bank's credit to the private sector / 100
          gdp_usd_mn            the user's; the World Economic Outlook's; the World Bank's

          from a spread s, in basis points    P = 1 − exp(−s / 10,000 / 0.6)
          from a rating r, from 1 to 21       P = 1 / (1 + exp(a + b × r))

      0.6 is the loss given default that a spread is taken to price. Public ratings and
      ratios serve for their own year and the next `max_input_age_years`. Doing Business's latest
      edition serves for every year, and GDP for its own year alone. The user's other items pass
      through as they are.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, input]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: input
        description: What the value is.
      - name: value
        description: A fraction, or an amount in USD millions.
      - name: source
        description: The table in `raw` that it is from, or `user_spread` or `user_rating`.
      - name: source_year
        description: "{{ doc('input_year') }}"

unit_tests:
  - name: each_input_is_the_first_that_exists
    description: >
      AT, BE, CY and DE each lack one more source of P. BE's is 1 − exp(−1), CY's 1 / (1 + exp(−2 +
      0.25 × 16)) and DE's, from its latest rating, 1 / (1 + exp(−2 + 0.25 × 4)). With a limit of
      two years, DK's rating is too old and EE's is from the future, while a ratio of 2022 or 2024
      serves, the IMF's first. Doing Business serves from any year, and GDP from no other.
    model: int_chosen_inputs
    given:
      - input: ref('int_input_settings')
        format: csv
        rows: |
          max_age_years,curve_intercept,curve_slope
          2,-2,0.25
      - input: ref('int_input_years')
        format: csv
        rows: |
          year
          2024
      - input: ref('int_user_inputs')
        format: csv
        rows: |
          year,country_code,item,value,source_year
          2024,AT,crisis_probability,0.125,
          2024,AT,spread_bp,300,2024
          2024,BE,spread_bp,6000,
          2024,BE,rating,19,2024
          2024,CY,rating,16,
          2024,AT,gdp_usd_mn,501,2024
          2024,AT,loss_given_default,0.375,
          2024,AT,deposits_to_loans,0.875,
      - input: ref('int_public_inputs')
        format: csv
        rows: |
          year,country_code,item,source,value
          2024,CY,rating,world_bank_ratings,11
          2022,DE,rating,world_bank_ratings,13
          2023,DE,rating,world_bank_ratings,4
          2021,DK,rating,world_bank_ratings,17
          2025,EE,rating,world_bank_ratings,18
          2024,AT,deposits_to_loans,imf_fsi,2
          2022,BE,deposits_to_loans,world_bank_credit_to_deposits,1.25
          2022,CY,deposits_to_loans,imf_fsi,0.625
          2023,CY,deposits_to_loans,world_bank_credit_to_deposits,1.75
          2024,BE,credit_to_gdp,world_bank_private_credit,1.5
      - input: ref('stg_world_bank__recovery_rates')
        format: csv
        rows: |
          country_code,edition,cents_on_the_dollar,outcome
          AT,2020,10,kept
          BE,2019,90,kept
          BE,2020,75,kept
          BE,2021,30,superseded
      - input: ref('stg_imf__gdp')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,outcome
          2024,AT,502,kept
          2024,BE,503,kept
          2024,CY,504,superseded
      - input: ref('stg_world_bank__gdp')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,outcome
          2024,BE,505,kept
          2024,CY,506,kept
          2023,CY,507,kept
          2024,DE,508,superseded
    expect:
      format: csv
      rows: |
        year,country_code,input,value,source,source_year
        2024,AT,crisis_probability,0.125,country_inputs,
        2024,BE,crisis_probability,0.6321205588285577,user_spread,
        2024,CY,crisis_probability,0.11920292202211755,user_rating,
        2024,DE,crisis_probability,0.7310585786300049,world_bank_ratings,2023
        2024,AT,loss_given_default,0.375,country_inputs,
        2024,BE,loss_given_default,0.25,doing_business,2020
        2024,AT,deposits_to_loans,0.875,country_inputs,
        2024,BE,deposits_to_loans,1.25,world_bank_credit_to_deposits,2022
        2024,CY,deposits_to_loans,0.625,imf_fsi,2022
        2024,BE,credit_to_gdp,1.5,world_bank_private_credit,2024
        2024,AT,gdp_usd_mn,501,country_inputs,2024
        2024,BE,gdp_usd_mn,503,imf_weo,2024
        2024,CY,gdp_usd_mn,506,world_bank_gdp,2024
        2023,CY,gdp_usd_mn,507,world_bank_gdp,2023
