seeds:
  - name: territories
    description: |
      The places in `country_list` that are not states of their own. Many owe mostly to the state
      that administers them, which is no dependence on a foreign power, so `broad_scores` ranks them
      apart. The list is findep's own and model-labelled, and takes no side on any disputed status.
    config:
      column_types:
        country_code: varchar
    columns:
      - name: country_code
        description: "{{ doc('country_code') }}"
        data_tests:
          - relationships:
              arguments: {to: "ref('country_list')", field: country_code}
