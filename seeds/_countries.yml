seeds:
  - name: country_list
    description: Every country and territory that findep knows. `marts.countries` publishes it.
    config:
      column_types:
        country_code: varchar
        name: varchar
        iso2: varchar
        iso3: varchar
        is_eu27: boolean
        is_euro_area: boolean
        economy_group: varchar
        is_former: boolean
        other_names: varchar
    columns:
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: name
        description: Short English name.
      - name: iso2
        description: ISO alpha-2 code.
      - name: iso3
        description: ISO alpha-3 code.
      - name: is_eu27
        description: A member of the European Union in 2024.
      - name: is_euro_area
        description: A member of the euro area in 2026.
      - name: economy_group
        description: "`advanced` or `emerging`, as the World Economic Outlook groups them."
      - name: is_former
        description: The state or territory no longer exists under this code.
      - name: other_names
        description: Further names that input may use, separated by `|`.

  - name: area_codes
    description: >
      Every area code of the BIS, the IMF and the World Bank. One table serves all sources. Only
      the creditor codes of International Debt Statistics would collide with others, so they have
      `IDS` in front: `136` is Italy, and `IDS136` is Morocco. A code that is not here shows up in `marts.unknown_codes`.
    config:
      column_types: {code: varchar, area_code: varchar, kind: varchar, note: varchar}
    columns:
      - name: code
        description: The code as a publisher writes it.
        data_tests: [unique]
      - name: area_code
        description: The `country_code` of a country, or the current code of anything else.
        data_tests:
          - relationships:
              arguments: {to: ref('country_list'), field: country_code}
              config: {where: "kind = 'country'"}
      - name: kind
        description: >
          `country`; `aggregate` for a total or a part, which would count twice; `multilateral` for
          an institution that lends; or `residual` for amounts that belong to no named country.
        data_tests:
          - accepted_values:
              arguments: {values: [country, aggregate, multilateral, residual]}
      - name: note
        description: Where a country's code comes from, an institution's name, or what another code covers.
