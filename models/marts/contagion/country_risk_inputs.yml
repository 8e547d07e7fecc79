models:
  - name: country_risk_inputs
    description: |
      One row per year and country: the inputs that the contagion models use, and where each came
      from.

      The user's value for the year comes first, then the user's value for any year. GDP then falls
      back on the World Economic Outlook and the World Bank, always for the same year. Loss given
      default falls back on the latest Doing Business edition:

          LGD = 1 − recovery rate / 100
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - fractions:
          arguments: {optional: [crisis_probability, loss_given_default]}
      - holds:
          name: capital_is_below_assets
          description: Tier 1 capital cannot exceed total assets. Give both in USD millions.
          arguments:
            condition: >-
              coalesce(tier1_usd_mn <= total_assets_usd_mn, true)
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: crisis_probability
        data_type: double
        description: >
          P, from the user's inputs. None ships with findep: the IMF's own are confidential.
      - name: loss_given_default
        data_type: double
        description: LGD, the share of a claim lost in a default.
      - name: loss_given_default_source
        data_type: varchar
        description: "`country_inputs` or `doing_business`."
      - name: deposits_to_loans
        data_type: double
        description: d, the national ratio of deposits to loans.
      - name: tier1_usd_mn
        data_type: double
        description: K, the banking system's Tier 1 capital, in USD millions.
      - name: rwa_usd_mn
        data_type: double
        description: R, its risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        data_type: double
        description: A, its total assets, in USD millions.
      - name: domestic_credit_usd_mn
        data_type: double
        description: Bank credit to the domestic economy, in USD millions.
      - name: gdp_usd_mn
        data_type: double
        description: GDP at current prices, in USD millions.
      - name: gdp_source
        data_type: varchar
        description: "`country_inputs`, `imf_weo` or `world_bank_gdp`."
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: own_inputs_come_first
    description: >
      AT's own GDP beats the WEO's, and its 2024 probability beats the one for any year. BE's WEO
      figure beats the World Bank's, and its LGD is 1 − 75/100 from the later edition.
    model: country_risk_inputs
    given:
      - input: ref('stg_user__country_inputs')
        format: csv
        rows: |
          country_code,year,item,value,outcome
          AT,,crisis_probability,0.5,kept
          AT,2024,crisis_probability,0.25,kept
          AT,2024,gdp_usd_mn,1,kept
      - input: ref('stg_imf__gdp')
        format: csv
        rows: |
          country_code,year,gdp_usd_mn,outcome
          AT,2024,2,kept
          BE,2024,3,kept
      - input: ref('stg_world_bank__gdp')
        format: csv
        rows: |
          country_code,year,gdp_usd_mn,outcome
          BE,2024,4,kept
          BE,2023,5,kept
      - input: ref('stg_world_bank__recovery_rates')
        format: csv
        rows: |
          country_code,edition,cents_on_the_dollar,outcome
          BE,2023,50,kept
          BE,2024,75,kept
      - input: ref('int_bank_pairs')
        rows: []
      - input: ref('stg_imf__trade_flows')
        rows: []
    expect:
      format: csv
      rows: |
        year,country_code,crisis_probability,loss_given_default,gdp_usd_mn,gdp_source
        2023,AT,0.5,,,
        2024,AT,0.25,,1,country_inputs
        2023,BE,,0.25,5,world_bank_gdp
        2024,BE,,0.25,3,imf_weo
