models:
  - name: source_catalogue
    description: |
      One row per source, under the name that version 1 gave this table. New queries should read
      `marts.source_status`.
    columns:
      - name: source
        description: The source's table in `raw`.
      - name: title
        description: Its name in full.
      - name: credit
        description: Whom to cite.
      - name: fills
        description: The results that need it.
      - name: remedy
        description: How to load it.

unit_tests:
  - name: the_catalogue_keeps_its_columns
    model: source_catalogue
    given:
      - input: ref('stg_findep__sources')
        rows: [{source: a, title: b, credit: c, fills: d, remedy: e}]
    expect:
      rows: [{source: a, title: b, credit: c, fills: d, remedy: e}]
