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

unit_tests:
  - name: each_group_and_each_country_is_a_creditor_in_the_years_with_debts
    model: int_creditor_members
    given:
      - input: ref('group_members')
        format: csv
        rows: |
          year,group_code,country_code
          2024,north,EE
          2024,north,LV
          2023,north,EE
      - input: ref('debt_coverage')
        format: csv
        rows: |
          year,country_code
          2024,LA
          2024,PK
          2022,LA
      - input: ref('countries')
        format: csv
        rows: |
          country_code,iso2
          EL,GR
          LV,LV
    expect:
      format: csv
      rows: |
        year,creditor_code,member_code
        2022,EL,EL
        2022,LV,LV
        2024,EL,EL
        2024,LV,LV
        2024,north,EE
        2024,north,LV
