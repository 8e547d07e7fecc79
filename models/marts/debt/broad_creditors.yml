models:
  - name: broad_creditors
    description: |
      One row per year, debtor and creditor country: what it holds in each of the three channels.

      {{ doc('public_loans') }}

      For the creditor's side, filter on `creditor_code` and sort by `share_of_gdp`. The amounts are
      what the sources name, so they are a floor: China, for one, reports no bank claims by country,
      and its loans show only where a government owes or guarantees them. A bank's debt securities
      are in both `banking_usd_mn` and `portfolio_usd_mn`.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code, creditor_code]}
      - sums_to_one:
          arguments: {columns: [share], within: [year, country_code]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('creditor_code') }}"
      - name: banking_usd_mn
        data_type: double
        description: Its banks' claims (Channel A), in USD millions. Null if none is named.
      - name: portfolio_usd_mn
        data_type: double
        description: Its debt securities (Channel B), in USD millions. Null if none is named.
      - name: public_loans_usd_mn
        data_type: double
        description: Its loans to the government, in USD millions. Null if none counts.
      - name: total_usd_mn
        data_type: double
        description: The three channels together.
      - name: share
        data_type: double
        description: Its share of what all named creditor countries hold, not of the whole debt.
      - name: rank
        data_type: bigint
        description: Its place among the debtor's creditor countries; 1 is the largest.
      - name: gdp_usd_mn
        data_type: double
        description: >
          The debtor's GDP of that year, as in `country_risk_inputs`. Null if none is loaded.
      - name: share_of_gdp
        data_type: double
        description: The total over the debtor's GDP.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
