models:
  - name: int_scenario_problems
    description: |
      One row per reason why a scenario cannot be run. One that only lacks data is left out, and the
      build says so. Any other row fails the build.
    data_tests:
      - holds:
          name: every_scenario_can_be_run
          description: Correct the scenario in its table or seed, or the dbt variable that it takes.
          arguments:
            condition: >-
              is_left_out
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: problem
        description: What is wrong.
      - name: is_left_out
        description: The scenario needs a quarter, a sector or a lender that is not loaded, so the rest are built without it.

unit_tests:
  - name: each_impossible_scenario_is_named
    description: >
      `low` and `high` stand at the edges of what is allowed, and the others beyond them.
    model: int_scenario_problems
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code,period,minimum_capital_ratio,minimum_leverage_ratio,fire_sale_discount,funding_not_replaced,interbank_share,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs
          low,,2024-Q4,0.01,0.02,0,0,0,0,0,claims,false
          high,,2024-Q4,1,1,0.9,1,1,1,1,downstream,true
          edge,,2023-Q4,0,0.5,1,0.5,2,0.5,,claims,true
          over,AT,2024-Q4,0.5,2,0.5,-1,0.5,3,0.5,net,
          shocks,,2024-Q4,0.1,0.2,0.3,0.4,0.5,0.6,0.7,claims,false
      - input: ref('int_scenario_shocks')
        format: csv
        rows: |
          scenario,target,sector,loss_rate
          low,IT,banks,0
          low,FR,officials,1
          low,ES,private,0.5
          low,PT,all,0.5
          edge,IT,officials,0.5
          shocks,XX,all,0.5
          shocks,IT+YY,all,0.5
          high,brics,all,0.5
          shocks,IT,all,2
          shocks,IT,shops,0.5
          shocks,IT,private,0.5
          shocks,FR,all,
      - input: ref('int_scenario_failures')
        format: csv
        rows: |
          scenario,country_code,is_known,is_lender,targets
          high,IT,true,true,[g7]
          high,CA,true,false,[g7]
          high,CN,true,false,"[CN, brics]"
          edge,CN,true,false,[CN]
          high,Atlantis,false,false,[Atlantis]
          high,False,false,false,[False]
      - input: ref('group_members')
        rows: [{group_code: brics}]
      - input: ref('int_scenario_loss_rates')
        format: csv
        rows: |
          scenario,country_code,sector,targets
          low,IT,banks,[IT]
          low,FR,officials,[FR]
          low,ES,private,[ES]
          low,PT,all,[PT]
          edge,IT,officials,[IT]
          shocks,IT,all,[IT]
          shocks,FR,all,[FR]
          shocks,IT,shops,[IT]
          shocks,IT,private,[IT]
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,borrower_code,claims_usd_mn,claims_on_banks_usd_mn,claims_on_officials_usd_mn,claims_on_private_usd_mn
          2024-Q4,IT,9,1,,
          2024-Q4,FR,8,,2,
          2024-Q4,ES,7,,,3
          2022-Q4,IT,6,,,4
          2023-Q4,IT,,,,5
      - input: ref('countries')
        rows: [{country_code: CN, name: China}, {country_code: IT}, {country_code: FR},
          {country_code: ES}, {country_code: PT}]
      - input: ref('int_user_scenarios')
        rows: [{scenario: edge}]
    expect:
      format: csv
      rows: |
        scenario,problem,is_left_out
        high,The failed country Atlantis is not one that findep knows.,false
        high,"Write failed_countries as a list: [NO] for Norway, or [] for none.",false
        high,China cannot be made to fail: its banks are not among the lenders of 2024-Q4.,true
        high,The group brics cannot be made to fail: its banks are not among the lenders of 2024-Q4.,true
        high,The group brics has no members in 2024.,true
        shocks,YY is neither a country code nor a group.,false
        edge,The minimum capital ratio must be above 0 and at most 1.,false
        edge,The fire-sale discount must be at least 0 and below 1.,false
        edge,The interbank share must be from 0 to 1.,false
        edge,The home loss share must be from 0 to 1.,false
        edge,No guarantor-basis claims are loaded for 2023-Q4.,true
        every trigger,The minimum leverage ratio must be above 0 and at most 1.,false
        every trigger,The share of funding not replaced must be from 0 to 1.,false
        every trigger,The loss on failed banks must be from 0 to 1.,false
        every trigger,The exposure must be claims or downstream.,false
        every trigger,fill_missing_pairs must be true or false.,false
        every trigger,The scenario has neither a shock nor a failed country.,false
        shocks,XX is neither a country code nor a group.,false
        shocks,The loss rate on IT must be from 0 to 1.,false
        shocks,The loss rate on FR must be from 0 to 1.,false
        shocks,"shops is not a sector: use all, banks, officials or private.",false
        shocks,Claims on the sector private of IT are not loaded for 2024-Q4.,true
