models:
  - name: int_creditor_members
    description: |
      One row per year with debts, creditor and member. A creditor is a group, or a country that is its
      own one member. `findep withdrawal` replaces this table to answer for a group that is written out.
    data_tests:
      - unique_key:
          name: unique_key_int_creditor_members
          arguments:
            columns: [year, creditor_code, member_code]
            as_many_as: >
              select year from {{ ref('group_members') }} semi join {{ ref('debt_coverage') }} using (year)
              union all
              select year from (select distinct year from {{ ref('debt_coverage') }}), {{ ref('countries') }}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: creditor_code
        description: "{{ doc('withdrawal_creditor') }}"
      - name: member_code
        description: A country that counts as part of the creditor.
