seeds:
  - name: checked_areas
    description: |
      One row per area: what the other seeds said of it when they were checked against the
      publishers' lists. No result reads it. A swapped code looks as plausible as the right one, so
      only a second record can show the slip: `int_seed_problems` compares the two.

      A code, a name, a country or a financial centre that you add needs no entry here. To change or
      remove one, do so here too.
    config:
      column_types:
        area_code: varchar
        kind: varchar
        codes: varchar
        names: varchar
        member_of: varchar
    columns:
      - name: area_code
        description: As in `area_codes`.
      - name: kind
        description: As in `area_codes`.
      - name: codes
        description: The publishers' codes for it, separated by `|`.
      - name: names
        description: The names of a country or an institution, separated by `|`.
      - name: member_of
        description: >
          Any of `advanced`, `emerging`, `eu27`, `euro_area`, `former`, `offshore_centres` and
          `fund_centres`, separated by `|`.
