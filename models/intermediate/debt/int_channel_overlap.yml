models:
  - name: int_channel_overlap
    description: |
      One row per year and country for which the overlap of Channels A and B can be estimated.
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: overlap_usd_mn
        description: "{{ doc('overlap_usd_mn') }}"
