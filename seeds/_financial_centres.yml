seeds:
  - name: financial_centres
    description: |
      The creditors that the variant `without_financial_centres` leaves out, because they mostly
      pass on other countries' money.

      The list is findep's own, and model-labelled. Its offshore centres follow the group of that
      name that the BIS used to publish (`1N`), but were not checked against a BIS document. Ireland
      and Luxembourg are added as the homes of Europe's cross-border funds. The Netherlands,
      Switzerland and the United Kingdom are on some other lists, and not on this one: their own
      banks and savers are large creditors. To use another list, edit the file and build again.
      A centre that you remove must go from `checked_areas` too.
    config:
      column_types:
        country_code: varchar
        kind: varchar
    columns:
      - name: country_code
        description: "{{ doc('country_code') }}"
        data_tests:
          - relationships:
              arguments: {to: "ref('country_list')", field: country_code}
      - name: kind
        description: "`offshore` or `fund`."
