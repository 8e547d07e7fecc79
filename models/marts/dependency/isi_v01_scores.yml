models:
  - name: isi_v01_scores
    description: |
      The frozen ISI v0.1 result: one row per EU-27 member, for 2024.

      Channel A equals the figures that ISI published. Channel B does not, because ISI's table
      reverses holder and issuer; this one follows the written method.
    data_tests:
      - unique_key:
          arguments: {columns: [country_code]}
      - fractions:
          arguments: {required: [score]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: rank
        data_type: bigint
        description: 1 for the most concentrated. Equal scores share a rank.
      - name: banking_hhi
        data_type: double
        description: "{{ doc('banking_hhi') }}"
      - name: banking_usd_mn
        data_type: double
        description: Bank claims with a named creditor, in USD millions. Null if there are none.
      - name: portfolio_hhi
        data_type: double
        description: "{{ doc('portfolio_hhi') }}"
      - name: portfolio_usd_mn
        data_type: double
        description: Debt securities with a named holder, in USD millions. Null if there are none.
      - name: score
        data_type: double
        description: "{{ doc('score') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('score_basis') }}"
      - name: channel_missing_in_year
        data_type: varchar
        description: "{{ doc('channel_missing_in_year') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
