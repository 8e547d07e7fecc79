models:
  - name: int_scenario_lenders
    description: |
      One row per scenario and lender: its direct loss and its capital.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, country_code]}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: period
        description: "{{ doc('period') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: claims_usd_mn
        description: Guarantor-basis claims, in USD millions.
      - name: direct_loss_usd_mn
        description: Claims lost to the shock itself, before any fire sale, in USD millions.
      - name: claims_without_sector_usd_mn
        description: >
          Claims whose shocked sector is not published, in USD millions. Losses on them are left
          out.
      - name: tier1_usd_mn
        description: K, the banking system's Tier 1 capital, in USD millions.
      - name: rwa_usd_mn
        description: R, its risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        description: A, its total assets, in USD millions.
      - name: can_react
        description: >
          The lender has Tier 1 capital, risk-weighted assets and total assets. Without them it does
          not deleverage.
