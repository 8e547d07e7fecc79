models:
  - name: scenario_summary
    description: |
      One row per scenario: its settings, its totals and the lenders that could not react.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario]}
      - fractions:
          arguments: {required: [non_reacting_share]}
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: description
        data_type: varchar
        description: The scenario in a sentence.
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: direct_loss_usd_mn
        data_type: double
        description: Claims lost to the shock itself, before any fire sale, in USD millions.
      - name: credit_cut_usd_mn
        data_type: double
        description: All credit withdrawn, in USD millions. Null if no lender can react.
      - name: rounds
        data_type: integer
        description: Rounds to the steady state. Null if no lender can react.
      - name: non_reacting_lenders
        data_type: varchar
        description: Lenders that lack Tier 1 capital, risk-weighted assets or total assets.
      - name: non_reacting_share
        data_type: double
        description: Their share of all claims.
      - name: claims_without_sector_usd_mn
        data_type: double
        description: >
          Claims whose shocked sector is not published, in USD millions. Losses on them are left
          out.
      - name: minimum_capital_ratio
        data_type: double
        description: κ, the Tier 1 ratio that lenders defend.
      - name: funding_not_replaced
        data_type: double
        description: ρ, the share of withdrawn funding that must be met by selling assets.
      - name: fire_sale_discount
        data_type: double
        description: δ, the share of value lost on assets sold.
      - name: interbank_share
        data_type: double
        description: β, the share of claims taken to be on banks where no split is published.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
