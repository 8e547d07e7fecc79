models:
  - name: scenario_summary
    description: |
      One row per named scenario: its settings, its totals and what it assumes away. Each total is over
      the lenders for which it is known.
    data_tests:
      - unique_key:
          name: unique_key_scenario_summary
          arguments:
            columns: [scenario]
            as_many_as: from {{ ref('int_scenario_totals') }} where trigger_code is null
      - fractions:
          arguments: {required: [non_reacting_share]}
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('scenario_description') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: direct_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_direct_loss') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_credit_cut') }}"
      - name: rounds
        data_type: integer
        description: "{{ doc('scenario_rounds') }}"
      - name: non_reacting_lenders
        data_type: varchar
        description: "{{ doc('scenario_non_reacting_lenders') }}"
      - name: non_reacting_share
        data_type: double
        description: "{{ doc('scenario_non_reacting_share') }}"
      - name: claims_without_sector_usd_mn
        data_type: double
        description: "{{ doc('scenario_claims_without_sector') }}"
      - name: minimum_capital_ratio
        data_type: double
        description: "{{ doc('scenario_minimum_capital_ratio') }}"
      - name: funding_not_replaced
        data_type: double
        description: "{{ doc('scenario_funding_not_replaced') }}"
      - name: fire_sale_discount
        data_type: double
        description: "{{ doc('scenario_fire_sale_discount') }}"
      - name: interbank_share
        data_type: double
        description: "{{ doc('scenario_interbank_share') }}"
      - name: title
        data_type: varchar
        description: "{{ doc('scenario_title') }}"
      - name: shocks
        data_type: varchar
        description: "{{ doc('scenario_shocks') }}"
      - name: failed_countries
        data_type: varchar
        description: "{{ doc('scenario_failed_countries') }}"
      - name: failed_lenders
        data_type: varchar
        description: "{{ doc('scenario_failed_lenders') }}"
      - name: capital_shortfall_usd_mn
        data_type: double
        description: "{{ doc('scenario_capital_shortfall') }}"
      - name: home_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_home_loss') }}"
      - name: failed_bank_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_failed_bank_loss') }}"
      - name: fire_sale_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_fire_sale_loss') }}"
      - name: spared_lenders
        data_type: varchar
        description: "{{ doc('scenario_spared_lenders') }}"
      - name: filled_share
        data_type: double
        description: "{{ doc('scenario_filled_share') }}"
      - name: interbank_assumed_share
        data_type: double
        description: "{{ doc('scenario_interbank_assumed_share') }}"
      - name: netted_share
        data_type: double
        description: "{{ doc('scenario_netted_share') }}"
      - name: minimum_leverage_ratio
        data_type: double
        description: "{{ doc('scenario_minimum_leverage_ratio') }}"
      - name: loss_on_failed_banks
        data_type: double
        description: "{{ doc('scenario_loss_on_failed_banks') }}"
      - name: home_loss_share
        data_type: double
        description: "{{ doc('scenario_home_loss_share') }}"
      - name: scenario_exposure
        data_type: varchar
        description: "{{ doc('scenario_exposure_setting') }}"
      - name: fill_missing_pairs
        data_type: boolean
        description: "{{ doc('scenario_fill_missing_pairs') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
      - name: unseen_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_loss') }}"
      - name: unseen_total_loss_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_total_loss') }}"
      - name: unseen_cut_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_cut') }}"
      - name: unseen_claims_usd_mn
        data_type: double
        description: "{{ doc('scenario_unseen_claims') }}"
      - name: claims_on_failed_banks_usd_mn
        data_type: double
        description: "{{ doc('scenario_claims_on_failed_banks') }}"

unit_tests:
  - name: scenario_summary_leaves_out_triggers
    description: The named scenario is published as it is, and the trigger is not.
    model: scenario_summary
    given:
      - input: ref('int_scenario_settings')
        format: csv
        rows: |
          scenario,trigger_code
          s,
          t,AT
      - input: ref('int_scenario_totals')
        format: csv
        rows: |
          scenario,description,period,direct_loss_usd_mn,credit_cut_usd_mn,rounds,non_reacting_lenders,non_reacting_share,claims_without_sector_usd_mn,minimum_capital_ratio,funding_not_replaced,fire_sale_discount,interbank_share,title,shocks,failed_countries,failed_lenders,capital_shortfall_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,spared_lenders,filled_share,interbank_assumed_share,netted_share,minimum_leverage_ratio,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_claims_usd_mn,claims_on_failed_banks_usd_mn,unseen_total_loss_usd_mn
          s,b,c,3,4,5,g,7,8,9,10,11,12,n,o,p,q,17,18,19,20,v,22,23,24,25,26,27,cc,true,41,42,43,44,45
          t,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,41,42,43,44,45
    expect:
      format: csv
      rows: |
        scenario,description,period,direct_loss_usd_mn,credit_cut_usd_mn,rounds,non_reacting_lenders,non_reacting_share,claims_without_sector_usd_mn,minimum_capital_ratio,funding_not_replaced,fire_sale_discount,interbank_share,title,shocks,failed_countries,failed_lenders,capital_shortfall_usd_mn,home_loss_usd_mn,failed_bank_loss_usd_mn,fire_sale_loss_usd_mn,spared_lenders,filled_share,interbank_assumed_share,netted_share,minimum_leverage_ratio,loss_on_failed_banks,home_loss_share,scenario_exposure,fill_missing_pairs,unseen_loss_usd_mn,unseen_cut_usd_mn,unseen_claims_usd_mn,claims_on_failed_banks_usd_mn,unseen_total_loss_usd_mn
        s,b,c,3,4,5,g,7,8,9,10,11,12,n,o,p,q,17,18,19,20,v,22,23,24,25,26,27,cc,true,41,42,43,44,45
