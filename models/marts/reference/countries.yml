models:
  - name: countries
    description: |
      One row per country or territory.
    data_tests:
      - unique_key:
          name: unique_key_countries
          arguments:
            columns: [country_code]
            as_many_as: from {{ ref('country_list') }}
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

unit_tests:
  - name: a_country_keeps_its_codes_and_groups
    model: countries
    given:
      - input: ref('country_list')
        format: csv
        rows: &countries |
          country_code,name,iso2,iso3,is_eu27,is_euro_area,economy_group,is_former
          EL,Greece,GR,GRC,true,true,advanced,false
          PL,Poland,PL,POL,true,false,emerging,false
          SU,Soviet Union,SU,SUN,false,false,,true
    expect:
      format: csv
      rows: *countries
