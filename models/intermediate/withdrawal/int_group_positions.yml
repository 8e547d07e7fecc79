models:
  - name: int_group_positions
    description: |
      One row per year, group, channel and creditor country: what it holds on all the members.
    data_tests:
      - unique_key:
          name: unique_key_int_group_positions
          arguments:
            columns: [year, group_code, channel, creditor_code]
            as_many_as: >
              select distinct year, group_code, channel, creditor_code
              from {{ ref('int_broad_positions') }}
              inner join {{ ref('group_members') }} using (year, country_code)
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: channel
        description: "`banking`, `portfolio` or `public_loans`."
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: is_outside
        description: The creditor is not a member in that year.
      - name: position_usd_mn
        description: The sum over the members, in USD millions.
