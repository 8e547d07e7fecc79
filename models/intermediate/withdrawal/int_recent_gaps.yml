models:
  - name: int_recent_gaps
    description: |
      One row per year, channel, debtor and creditor of `missing_pairs` that had a figure within two
      years, where the channel is loaded for the debtor.
    data_tests:
      - unique_key:
          name: unique_key_int_recent_gaps
          arguments:
            columns: [year, channel, country_code, creditor_code]
            as_many_as: >
              from {{ ref('missing_pairs') }}
              where years_away <= 2 and (year, dataset, country_code) in (
                  select (year, channel, country_code) from {{ ref('channel_concentration') }}
              )
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: channel
        description: "{{ doc('channel') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: nearest_usd_mn
        description: The pair's nearest positive figure, in USD millions.
