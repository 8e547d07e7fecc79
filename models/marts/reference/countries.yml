models:
  - name: countries
    description: |
      One row per country or territory.
    data_tests:
      - unique_key:
          arguments: {columns: [country_code]}
    columns:
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: name
        data_type: varchar
        description: Short English name.
      - name: iso2
        data_type: varchar
        description: ISO alpha-2 code; Greece is `GR`.
      - name: iso3
        data_type: varchar
        description: ISO alpha-3 code.
      - name: is_eu27
        data_type: boolean
        description: A member of the European Union in 2024.
      - name: is_euro_area
        data_type: boolean
        description: A member of the euro area in 2026.
      - name: economy_group
        data_type: varchar
        description: >
          `advanced` or `emerging`, as the World Economic Outlook groups them. Null outside its
          coverage.
      - name: is_former
        data_type: boolean
        description: The state or territory no longer exists under this code.
