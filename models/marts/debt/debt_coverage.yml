models:
  - name: debt_coverage
    description: |
      One row per year and country that has a score or public debt: how much of its external debt
      the scores see, and how much has a named holder.

          share_in_score = (W_banking + W_portfolio) / external debt
          share_named    = (named_usd_mn + multilateral_usd_mn) / external debt

      {{ doc('external_debt') }}

      `named_usd_mn`, `multilateral_usd_mn` and `unnamed_usd_mn` add up to the external debt, unless
      `named_exceeds_debt`. Every share and flag is null without a total.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - holds:
          name: each_share_of_the_debt_contains_the_last
          arguments:
            condition: >-
              coalesce(share_in_score >= 0, true)
              and coalesce(share_in_score <= share_in_broad_score * (1 + 1e-12), true)
              and coalesce(net_share_in_score between 0 and share_in_score, true)
              and (no_public_loans_reason is null) = (public_loans_usd_mn is not null)
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: external_debt_usd_mn
        data_type: double
        description: All that its residents owe abroad, in USD millions.
      - name: external_debt_source
        data_type: varchar
        description: >
          Where the total is from: `country_inputs`, `world_bank_qeds`, `world_bank_external_debt`
          or `ewn`, as in `source_status`.
      - name: external_debt_year
        data_type: integer
        description: The year of the total. Null if the user gave it for any year.
      - name: in_score_usd_mn
        data_type: double
        description: What the score rests on, in USD millions. Null without a score.
      - name: public_loans_usd_mn
        data_type: double
        description: What the third channel adds, in USD millions. Null without one.
      - name: named_usd_mn
        data_type: double
        description: "{{ doc('named_usd_mn') }}"
      - name: multilateral_usd_mn
        data_type: double
        description: >
          What the government owes to named institutions, in USD millions. The IMF is left out. Null
          where International Debt Statistics lists none, as for all rich countries.
      - name: all_named_usd_mn
        data_type: double
        description: Named creditor countries and multilateral lenders together.
      - name: unnamed_usd_mn
        data_type: double
        description: The rest of the external debt, or 0 if the named amounts exceed it.
      - name: share_in_score
        data_type: double
        description: The share of the external debt that the score sees. It is not clipped at 1.
      - name: share_in_broad_score
        data_type: double
        description: "{{ doc('share_in_broad_score') }}"
      - name: share_named
        data_type: double
        description: The share that has a named holder, whether a country or an institution.
      - name: is_narrow
        data_type: boolean
        description: The score sees under a third of the external debt.
      - name: score_exceeds_debt
        data_type: boolean
        description: >
          `share_in_score` is above 1. Banks' securities count in both channels, and the claims on a
          ship registry or a financial centre include firms that its own total leaves out.
      - name: named_exceeds_debt
        data_type: boolean
        description: >
          `share_named` is above 1, for the same reasons.
      - name: overlap_usd_mn
        data_type: double
        description: "{{ doc('overlap_usd_mn') }}"
      - name: net_share_in_score
        data_type: double
        description: >
          `share_in_score` less the overlap. Null where that is unknown.
      - name: net_share_named
        data_type: double
        description: >
          `share_named` less the overlap. Null where that is unknown.
      - name: public_debt_usd_mn
        data_type: double
        description: >
          The government's total in `public_debt_creditors`, in USD millions. Null if it is unknown.
      - name: bondholders_usd_mn
        data_type: double
        description: >
          The bonds in that total. They are part of `unnamed_usd_mn`, except as far as Channel B
          names their holders.
      - name: no_public_loans_reason
        data_type: varchar
        description: "{{ doc('no_public_loans_reason') }}"
      - name: ids_series_missing
        data_type: varchar
        description: >
          The series of International Debt Statistics that no debtor has in this year, though others
          are loaded. The third channel or the multilateral lenders may then be understated.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
