seeds:
  - name: group_list
    description: >
      The groups of countries that findep ships: only ones that an organisation defines. To add a
      group of your own, fill in `findep template groups` and load it.
    config:
      column_types:
        group_code: varchar
        name: varchar
        name_in_sentence: varchar
        other_names: varchar
    columns:
      - name: group_code
        description: "{{ doc('group_code') }}"
        data_tests: [unique]
      - name: name
        description: Short English name.
      - name: name_in_sentence
        description: The name as it stands inside a sentence.
      - name: other_names
        description: Further names that input may use, separated by `|`.

  - name: group_memberships
    description: |
      One row per member of each shipped group that changes over time. A country counts in a year if
      it is a member on 31 December. The members of `eu27`, `advanced`, `emerging` and `world` come
      from `country_list`.

      The years are model-labelled, from the dates of accession. `eu` begins with the European
      Economic Community. `brics` begins with its first summit, has South Africa from the first that
      it attended, and lacks Saudi Arabia, which was invited for 2024 and has not confirmed. `g7`
      does not include Russia in the years of the G8.
    config:
      column_types:
        group_code: varchar
        country_code: varchar
        from_year: integer
        to_year: integer
    columns:
      - name: group_code
        description: "{{ doc('group_code') }}"
        data_tests:
          - relationships:
              arguments: {to: "ref('group_list')", field: group_code}
      - name: country_code
        description: "{{ doc('country_code') }}"
        data_tests:
          - relationships:
              arguments: {to: "ref('country_list')", field: country_code}
      - name: from_year
        description: The first year at whose end it was a member.
      - name: to_year
        description: The last such year. Null while it is a member.

  - name: checked_groups
    description: |
      A second record of the shipped groups, as `checked_areas` is of the countries. No result reads
      it: `int_seed_problems` compares the two.

      A group, a name or a member that you add needs no entry here. To change or remove one, do so
      here too.
    config:
      column_types:
        group_code: varchar
        names: varchar
        members: varchar
    columns:
      - name: group_code
        description: As in `group_list`.
      - name: names
        description: Its names, separated by `|`.
      - name: members
        description: Spans of years, separated by `|`, each followed by the countries that share it.
