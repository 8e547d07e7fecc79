models:
  - name: int_broad_positions
    description: |
      One row per year, channel, country and creditor country: the positions of the score's two
      channels, and of `public_loans`.

      {{ doc('public_loans') }}
    data_tests:
      - unique_key:
          arguments: {columns: [year, channel, country_code, creditor_code]}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: channel
        description: >
          `banking`, `portfolio` or `public_loans`.
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        description: "{{ doc('creditor_code') }}"
      - name: position_usd_mn
        description: What the creditor holds, in USD millions. Always above zero.
