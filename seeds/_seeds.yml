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
      Every area code of the BIS, the IMF and the World Bank. Their code lists do not collide, so
      one table serves all sources. A code that is not here shows up in `marts.unknown_codes`.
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
          `country`; `aggregate` for a total or a part, which would count twice; or `residual` for
          amounts that belong to no named country.
        data_tests:
          - accepted_values:
              arguments: {values: [country, aggregate, residual]}
      - name: note
        description: Where a country's code comes from, or what another code covers.

  - name: source_catalogue
    description: What each source is, whom to credit for it and how to get it.
    config:
      column_types: {source: varchar, title: varchar, credit: varchar, fills: varchar, remedy: varchar}
    columns:
      - name: source
        description: "{{ doc('source') }}"
      - name: title
        description: The source's name.
      - name: credit
        description: Whom to cite.
      - name: fills
        description: The results that need it.
      - name: remedy
        description: How to load it.

  - name: scenarios
    description: The named scenarios. An empty setting takes the dbt variable of the same name.
    config:
      column_types:
        scenario: varchar
        description: varchar
        period: varchar
        minimum_capital_ratio: double
        funding_not_replaced: double
        fire_sale_discount: double
        interbank_share: double
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
        data_tests:
          - unique
          - relationships:
              arguments: {to: ref('scenario_shocks'), field: scenario}
      - name: description
        description: The scenario in a sentence.
      - name: period
        description: A quarter or `latest`. Empty takes the variable `scenario_period`.
      - name: minimum_capital_ratio
        description: κ, the Tier 1 ratio that lenders defend.
      - name: funding_not_replaced
        description: ρ, the share of withdrawn funding that must be met by selling assets.
      - name: fire_sale_discount
        description: δ, the share of value lost on assets sold.
      - name: interbank_share
        description: β, the share of claims taken to be on banks where no split is published.

  - name: scenario_shocks
    description: The shocks of each named scenario. Where two overlap, the larger applies.
    config:
      column_types: {scenario: varchar, target: varchar, sector: varchar, loss_rate: double}
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('scenarios'), field: scenario}
      - name: target
        description: A `country_code`, or `eu27`, `euro_area`, `advanced`, `emerging` or `world`.
      - name: sector
        description: "`all`, `banks`, `officials` or `private`."
        data_tests: [not_null]
      - name: loss_rate
        description: λ, the share of the claims that is lost.
