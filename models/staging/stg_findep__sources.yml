models:
  - name: stg_findep__sources
    description: |
      One row per source: what it is, whom to credit for it and how to get it.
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
      - name: is_optional
        description: Results can be whole without it.
      - name: supplies
        description: The columns of `country_risk_inputs` that it can fill, separated by spaces.
      - name: is_carried_forward
        description: Its figures also serve in the `max_input_age_years` after their own.
      - name: final_year
        description: The last year of a series that has ended.

unit_tests:
  - name: a_source_keeps_its_description
    model: stg_findep__sources
    given:
      - input: source('raw', 'sources')
        rows: &catalogue
          - {source: s, title: t, credit: c, fills: f, remedy: r, is_optional: true, supplies: u,
            is_carried_forward: false, final_year: 2021}
    expect:
      rows: *catalogue
