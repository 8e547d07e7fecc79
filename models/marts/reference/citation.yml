models:
  - name: citation
    description: |
      One row: which findep built this warehouse, and from data of which dates. Put `citation` under
      a table or a chart that you publish.
    data_tests:
      - unique_key:
          arguments: {columns: [findep_version], as_many_as: select 1}
    columns:
      - name: findep_version
        data_type: varchar
        description: The release of findep that built the tables.
      - name: method
        data_type: varchar
        description: The method of the dependency score, which a new release does not change.
      - name: data_sources
        data_type: varchar
        description: >
          Each loaded source with its periods and, where it is known, the date of its edition or of
          its fetching.
      - name: citation
        data_type: varchar
        description: The three together, as a sentence.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_citation_dates_each_loaded_source
    model: citation
    overrides: {macros: {findep_version: 9.8.7}}
    given:
      - {input: ref('stg_findep__origin'), rows: []}
      - input: ref('source_status')
        rows:
          - {title: GDP, is_loaded: true, first_period: "2010", last_period: "2030", has_projections: true, edition: 2025-10}
          - {title: Claims, is_loaded: true, first_period: 2024-Q3, last_period: 2024-Q3, has_projections: false}
          - {title: Own, is_loaded: true, has_projections: false}
          - {title: Trade, is_loaded: false, has_projections: false}
    expect:
      rows:
        - findep_version: 9.8.7
          citation: >-
            Computed with findep 9.8.7 (scores by the method ISI v0.1). Data: Claims (2024-Q3);
            GDP (2010 to 2030, with projections, as of 2025-10); Own.
