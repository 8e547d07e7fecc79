models:
  - name: int_positions
    description: |
      One row per year, channel, debtor country and creditor: the latest cell, whether or not it
      counts. Both channels share this shape, so that shares and concentration are written once.
    data_tests:
      - unique_key:
          arguments: {columns: [year, channel, country_code, creditor_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: channel
        description: "{{ doc('channel') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        description: The country, aggregate or residual that holds the claim.
      - name: position_usd_mn
        description: What the creditor holds on the debtor, in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"
      - name: load_id
        description: "{{ doc('load_id') }}"
