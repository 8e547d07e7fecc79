models:
  - name: build_settings
    description: |
      One row per dbt variable, with the value that this warehouse was built with. Variables hold
      for one build: the next plain build goes back to the defaults.
    data_tests:
      - unique_key:
          arguments: {columns: [name]}
    columns:
      - name: name
        data_type: varchar
        description: The variable, as `--vars` names it.
      - name: value
        data_type: varchar
        description: Its value in this build, as text. A list is written as JSON, and no value as `null`.
      - name: default
        quote: true
        data_type: varchar
        description: Its value in `dbt_project.yml`. The word is reserved in SQL, so write `"default"`.
      - name: is_default
        data_type: boolean
        description: The two are the same.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_setting_stands_beside_its_default
    model: build_settings
    overrides:
      macros:
        build_settings: [[quota, "0.3", "0.25", false], [period, "it's", "it's", true]]
    given:
      - {input: ref('stg_findep__origin'), rows: []}
    expect:
      rows:
        - {name: quota, value: "0.3", default: "0.25", is_default: false}
        - {name: period, value: "it's", default: "it's", is_default: true}
