models:
  - name: int_group_coverage
    description: |
      One row per year and group: its GDP, and the members for which a figure is not loaded.
    data_tests:
      - unique_key:
          name: unique_key_int_group_coverage
          arguments:
            columns: [year, group_code]
            as_many_as: select distinct year, group_code from {{ ref('group_members') }}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: member_count
        description: How many members it has in that year.
      - name: members_without_banking
        description: >
          The members on which no bank claim is named, largest economy first. Null if there are
          none.
      - name: members_without_portfolio
        description: The same for debt securities.
      - name: members_without_gdp
        description: The members whose GDP of that year is not loaded.
      - name: is_partial
        description: "{{ doc('group_is_partial') }}"
      - name: gdp_usd_mn
        description: The members' GDP together. Null unless each member has a figure.
      - name: missing_creditors
        description: >
          Outside creditors whose figure for a member is missing, though they had one within two
          years, largest first. From `missing_pairs`.
      - name: missing_usd_mn
        description: The sum of those nearest figures, in USD millions. No amount here includes it.
