models:
  - name: withdrawal_exposure
    description: |
      One row per year, debtor and creditor, which is a country or a group: what it holds, what the
      government owes it in the next year, and each against the debtor's reserves.

      These are amounts at stake, not a forecast, and a holding is a floor: `creditor_coverage` says what
      cannot be seen. A creditor has a row if it has a named holding or a payment due. Groups overlap, so
      filter on `creditor_code` before you add up.
    data_tests:
      - unique_key:
          name: unique_key_withdrawal_exposure
          arguments:
            columns: [year, country_code, creditor_code]
            as_many_as: >
              with pairs as (
                  select year, country_code, creditor_code as member_code from {{ ref('broad_creditors') }}
              )
              select year, country_code, creditor_code
              from pairs inner join {{ ref('int_creditor_members') }} using (year, member_code)
              union
              select members.year, debtor_code, members.creditor_code
              from {{ ref('int_debt_service') }} as service
              inner join {{ ref('int_creditor_members') }} as members
                  on service.year = members.year + 1 and service.creditor_code = members.member_code
              group by all having sum(service_usd_mn) != 0
      - non_negative:
          arguments: {columns: [held_usd_mn, held_to_reserves, creditor_share_of_gdp]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: The debtor.
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('withdrawal_creditor') }}"
      - name: held_usd_mn
        data_type: double
        description: >
          What the creditor holds, from `broad_creditors`, in USD millions: the most that it could
          withdraw. Null if only a payment is known.
      - name: banking_usd_mn
        data_type: double
        description: Its banks' claims (Channel A), in USD millions. Null if none is named.
      - name: portfolio_usd_mn
        data_type: double
        description: Its debt securities (Channel B), in USD millions. Null if none is named.
      - name: public_loans_usd_mn
        data_type: double
        description: Its loans to governments, in USD millions. Null if none counts.
      - name: share_of_external_debt
        data_type: double
        description: The holding over the debtor's total in `debt_coverage`.
      - name: share_of_gdp
        data_type: double
        description: The holding over the debtor's GDP.
      - name: due_usd_mn
        data_type: double
        description: >
          Principal and interest that the government owes the creditor in the next year, on loans
          that it took or guarantees. Bonds are left out. Null where the International Debt
          Statistics do not cover the debtor.
      - name: is_scheduled
        data_type: boolean
        description: >
          The next year lies after the edition's last stock, so the amount is the schedule on the
          debt that existed then. If false, it is what was paid. Null if no stocks are loaded.
      - name: reserves_usd_mn
        data_type: double
        description: The debtor's reserves, as in `country_risk_inputs`. They are gross.
      - name: reserves_source
        data_type: varchar
        description: Where they come from. Those of `ewn` leave out gold.
      - name: reserves_year
        data_type: integer
        description: The year that they are from. Null for a figure of the user's that has none.
      - name: held_to_reserves
        data_type: double
        description: The holding over the reserves. Read it beside `debtor_class`.
      - name: due_to_reserves
        data_type: double
        description: What is due over the reserves.
      - name: creditor_share_of_gdp
        data_type: double
        description: >
          The holding over the creditor's GDP. For a group, null unless each of the other members
          has a figure.
      - name: held_back_usd_mn
        data_type: double
        description: What the debtor holds on the creditor. Null if none is named.
      - name: is_member
        data_type: boolean
        description: The creditor is a group to which the debtor belongs.
      - name: issues_reserve_currency
        data_type: boolean
        description: "{{ doc('issues_reserve_currency') }}"
      - name: is_ship_registry
        data_type: boolean
        description: "{{ doc('is_ship_registry') }}"
      - name: is_financial_centre
        data_type: boolean
        description: It is in the seed `financial_centres`.
      - name: pools_reserves
        data_type: boolean
        description: "{{ doc('pools_reserves') }}"
      - name: is_advanced
        data_type: boolean
        description: >
          An advanced economy today. Such a country can often borrow in its own currency, and may
          keep small reserves by choice.
      - name: debtor_class
        data_type: varchar
        description: "{{ doc('debtor_class') }}"
      - name: rank_in_class
        data_type: bigint
        description: >
          Its place among the creditor's debtors of the same class. Where reserves are known, by the
          holding over them or, without a holding, what is due. For centres and registries by
          amount, and for the rest by share of GDP and then by amount.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
