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
          name: unique_key_broad_creditors
          arguments:
            columns: [year, country_code, creditor_code]
            as_many_as: >
              select distinct year, country_code, creditor_code from {{ ref('int_broad_positions') }}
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

unit_tests:
  - name: a_creditors_channels_add_up_against_the_debtors_gdp
    description: >
      Two of LK's creditors tie. GDP of another year does not stand in.
    model: broad_creditors
    given:
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,banking,LK,CN,1
          2024,portfolio,LK,CN,2
          2024,public_loans,LK,CN,3
          2024,banking,LK,JP,6
          2024,portfolio,LK,US,4
          2023,banking,LK,CN,7
          2024,banking,PK,CN,9
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,crisis_probability
          2024,LK,64,0
          2024,PK,18,1
          2024,CN,500,
    expect:
      format: csv
      rows: |
        year,country_code,creditor_code,banking_usd_mn,portfolio_usd_mn,public_loans_usd_mn,total_usd_mn,share,rank,gdp_usd_mn,share_of_gdp
        2024,LK,CN,1,2,3,6,0.375,1,64,0.09375
        2024,LK,JP,6,,,6,0.375,1,64,0.09375
        2024,LK,US,,4,,4,0.25,3,64,0.0625
        2023,LK,CN,7,,,7,1,1,,
        2024,PK,CN,9,,,9,1,1,18,0.5
