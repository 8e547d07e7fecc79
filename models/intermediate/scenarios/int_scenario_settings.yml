models:
  - name: int_scenario_settings
    description: |
      One row per scenario, with its period and every default filled in. Empty if no claims are
      loaded.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: description
        description: The scenario in a sentence.
      - name: period
        description: "{{ doc('period') }}"
      - name: minimum_capital_ratio
        description: κ, the Tier 1 ratio that lenders defend.
      - name: funding_not_replaced
        description: ρ, the share of withdrawn funding that must be met by selling assets.
      - name: fire_sale_discount
        description: δ, the share of value lost on assets sold.
      - name: interbank_share
        description: β, the share of claims taken to be on banks where no split is published.
