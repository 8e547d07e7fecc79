models:
  - name: int_debtor_means
    description: |
      One row per year with debts and country: what a claim on it is measured against.
    data_tests:
      - unique_key:
          name: unique_key_int_debtor_means
          arguments:
            columns: [year, country_code]
            as_many_as: >
              from (select distinct year from {{ ref('debt_coverage') }}), {{ ref('countries') }}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: external_debt_usd_mn
        description: As in `debt_coverage`.
      - name: gdp_usd_mn
        description: As in `country_risk_inputs`.
      - name: reserves_usd_mn
        description: The debtor's reserves, as in `country_risk_inputs`. They are gross.
      - name: reserves_source
        description: Where they come from. Those of `ewn` leave out gold.
      - name: reserves_year
        description: The year that they are from. Null for a figure of the user's that has none.
      - name: issues_reserve_currency
        description: "{{ doc('issues_reserve_currency') }}"
      - name: is_ship_registry
        description: "{{ doc('is_ship_registry') }}"
      - name: is_financial_centre
        description: It is in the seed `financial_centres`.
      - name: pools_reserves
        description: "{{ doc('pools_reserves') }}"
      - name: is_advanced
        description: >
          An advanced economy today. Such a country can often borrow in its own currency, and may
          keep small reserves by choice.
      - name: debtor_class
        description: "{{ doc('debtor_class') }}"
