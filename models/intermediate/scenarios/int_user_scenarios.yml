models:
  - name: int_user_scenarios
    description: One row per scenario of the user's own that counts. A setting left unset is null.
    data_tests:
      - unique_key:
          name: unique_key_int_user_scenarios
          arguments:
            columns: [scenario]
            as_many_as: >-
              select distinct scenario from {{ ref('stg_user__scenario_cells') }}
              where outcome = 'kept'
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: title
        description: The scenario in the user's words.
      - name: period
        description: A quarter, or `latest`.
      - name: failed_countries
        description: The codes of the systems that fail at the start, separated by spaces.
      - name: minimum_capital_ratio
        description: κ, the Tier 1 ratio that lenders defend.
      - name: minimum_leverage_ratio
        description: ℓ, capital over assets, which lenders without risk-weighted assets defend.
      - name: funding_not_replaced
        description: ρ, the share of withdrawn funding that must be met by selling assets.
      - name: fire_sale_discount
        description: δ, the share of value lost on assets sold.
      - name: interbank_share
        description: β, the share of claims taken to be on banks where no split is published.
      - name: loss_on_failed_banks
        description: γ, the share lost of claims on the banks of a system that has failed.
      - name: home_loss_share
        description: θ, the share of a lender's home assets that a shock to its country reaches.
      - name: scenario_exposure
        description: "`claims` or `downstream`: the exposure on which shocks fall."
      - name: fill_missing_pairs
        description: Whether missing pairs take their stand-ins.

unit_tests:
  - name: each_setting_of_a_users_scenario_finds_its_column
    model: int_user_scenarios
    given:
      - input: ref('stg_user__scenario_cells')
        format: csv
        rows: |
          scenario,item,value,text,outcome
          a,loss_rate IT all,0.9,,kept
          a,title,,Mine,kept
          a,period,,2024-Q3,kept
          a,failed_countries,,GB US,kept
          a,minimum_capital_ratio,0.1,,kept
          a,minimum_leverage_ratio,0.2,,kept
          a,funding_not_replaced,0.3,,kept
          a,fire_sale_discount,0.4,,kept
          a,interbank_share,0.5,,kept
          a,loss_on_failed_banks,0.6,,kept
          a,home_loss_share,0.7,,kept
          a,scenario_exposure,,downstream,kept
          a,fill_missing_pairs,,true,kept
          b,fill_missing_pairs,,false,kept
          b,title,,Old,superseded
          c,loss_rate FR all,0.8,,kept
    expect:
      format: csv
      rows: |
        scenario,title,period,failed_countries,minimum_capital_ratio,minimum_leverage_ratio,funding_not_replaced,fire_sale_discount,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
        a,Mine,2024-Q3,GB US,0.1,0.2,0.3,0.4,0.5,0.6,0.7,downstream,true
        b,,,,,,,,,,,,false
        c,,,,,,,,,,,,
