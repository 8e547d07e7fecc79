models:
  - name: group_creditors
    description: |
      One row per year, group and creditor country outside it: what it holds on all the members together,
      in each channel of `broad_creditors`. What members hold on each other is left out.
    data_tests:
      - unique_key:
          name: unique_key_group_creditors
          arguments:
            columns: [year, group_code, creditor_code]
            as_many_as: >
              select distinct year, group_code, creditor_code
              from {{ ref('int_group_positions') }} where is_outside
      - sums_to_one:
          arguments: {columns: [share], within: [year, group_code]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: group_code
        data_type: varchar
        description: "{{ doc('group_code') }}"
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
        description: Its loans to governments, in USD millions. Null if none counts.
      - name: total_usd_mn
        data_type: double
        description: The three channels together.
      - name: share
        data_type: double
        description: Its share of what all named outside creditors hold.
      - name: rank
        data_type: bigint
        description: Its place among them; 1 is the largest.
      - name: share_of_gdp
        data_type: double
        description: The total over the members' GDP. Null unless each member has a figure.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
