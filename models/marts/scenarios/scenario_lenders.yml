models:
  - name: scenario_lenders
    description: |
      One row per scenario and lender, at the steady state. Its reaction is null if it cannot react.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, country_code]}
      - fractions:
          arguments: {optional: [deleveraging]}
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: Foreign credit that it withdraws, in USD millions.
      - name: deleveraging
        data_type: double
        description: d, the share of its balance sheet that it sheds.
      - name: can_react
        data_type: boolean
        description: >
          The lender has Tier 1 capital, risk-weighted assets and total assets. Without them it does
          not deleverage.
      - name: claims_usd_mn
        data_type: double
        description: Guarantor-basis claims, in USD millions.
      - name: direct_loss_usd_mn
        data_type: double
        description: Claims lost to the shock itself, before any fire sale, in USD millions.
      - name: funding_withdrawn_usd_mn
        data_type: double
        description: Funding that other lenders withdraw from this country's banks, in USD millions.
      - name: assets_sold_usd_mn
        data_type: double
        description: Assets sold to replace it, in USD millions.
      - name: tier1_usd_mn
        data_type: double
        description: K, the banking system's Tier 1 capital, in USD millions.
      - name: capital_usd_mn
        data_type: double
        description: Tier 1 capital after the shock and the fire sales, in USD millions.
      - name: claims_without_sector_usd_mn
        data_type: double
        description: >
          Claims whose shocked sector is not published, in USD millions. Losses on them are left
          out.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
