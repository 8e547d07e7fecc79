models:
  - name: int_group_spans
    description: One row per group, member and span of years in which it belongs.
    data_tests:
      - unique_key:
          name: unique_key_int_group_spans
          arguments:
            columns: [group_code, country_code]
            optional: [from_year, to_year]
    columns:
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: from_year
        description: The first year at whose end it is a member. Null if there is no first.
      - name: to_year
        description: The last such year. Null if there is no last.
      - name: group_name
        description: The group's name.
      - name: is_own
        description: The user defined the group.
