seeds:
  - name: scenarios
    description: >
      The shipped scenarios. A setting that is empty, or whose column is absent, takes the dbt
      variable of the same name.
    config:
      column_types:
        scenario: varchar
        description: varchar
        period: varchar
        minimum_capital_ratio: double
        funding_not_replaced: double
        fire_sale_discount: double
        interbank_share: double
        title: varchar
        failed_countries: varchar
        minimum_leverage_ratio: double
        loss_on_failed_banks: double
        home_loss_share: double
        scenario_exposure: varchar
        fill_missing_pairs: boolean
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
        data_tests: [unique]
      - name: description
        description: "{{ doc('scenario_description') }}"
      - name: period
        description: A quarter or `latest`. Empty takes the variable `scenario_period`.
      - name: minimum_capital_ratio
        description: "{{ doc('scenario_minimum_capital_ratio') }}"
      - name: funding_not_replaced
        description: "{{ doc('scenario_funding_not_replaced') }}"
      - name: fire_sale_discount
        description: "{{ doc('scenario_fire_sale_discount') }}"
      - name: interbank_share
        description: "{{ doc('scenario_interbank_share') }}"
      - name: title
        description: "{{ doc('scenario_title') }}"
      - name: failed_countries
        description: Codes or names of countries or groups whose banking systems fail, separated by `;`.
      - name: minimum_leverage_ratio
        description: "{{ doc('scenario_minimum_leverage_ratio') }}"
      - name: loss_on_failed_banks
        description: "{{ doc('scenario_loss_on_failed_banks') }}"
      - name: home_loss_share
        description: "{{ doc('scenario_home_loss_share') }}"
      - name: scenario_exposure
        description: "{{ doc('scenario_exposure_setting') }}"
      - name: fill_missing_pairs
        description: "{{ doc('scenario_fill_missing_pairs') }}"

  - name: scenario_shocks
    description: The shocks of each named scenario. Where two overlap, the larger applies.
    config:
      column_types: {scenario: varchar, target: varchar, sector: varchar, loss_rate: double}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('scenarios'), field: scenario}
      - name: target
        description: A `country_code`, a `group_code` of `group_members`, or several joined by `+`.
      - name: sector
        description: "`all`, `banks`, `officials` or `private`."
        data_tests: [not_null]
      - name: loss_rate
        description: λ, the share of the claims that is lost.
