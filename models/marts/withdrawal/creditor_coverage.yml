models:
  - name: creditor_coverage
    description: |
      One row per year, creditor and channel: what the loaded files cannot show of its claims. The creditor
      is a country or a group. Read `withdrawal_exposure` beside it.
    data_tests:
      - unique_key:
          name: unique_key_creditor_coverage
          arguments:
            columns: [year, creditor_code, channel]
            as_many_as: >
              from (select distinct year, creditor_code from {{ ref('int_creditor_members') }}), range(3)
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('withdrawal_creditor') }}"
      - name: channel
        data_type: varchar
        description: "`banking`, `portfolio` or `public_loans`."
      - name: loaded_for
        data_type: varchar
        description: >
          The debtors for which the channel is loaded in that year, whoever the creditor: `none`,
          `eu27` only, `some` (under half of all debtors) or `most`. Public loans exist only for
          low- and middle-income countries, and are never `some`.
      - name: debtors_loaded
        data_type: bigint
        description: How many debtors that is.
      - name: is_seen
        data_type: boolean
        description: Some claim of this creditor's is named in the channel.
      - name: unseen_members
        data_type: varchar
        description: >
          The creditor, or those of its members, of which no claim is named, largest economy first.
          Null if there are none, and for public loans, which the debtors report.
      - name: missing_debtors
        data_type: varchar
        description: >
          Debtors for which its figure is missing, though it had one within two years, largest
          first. From `missing_pairs`.
      - name: missing_usd_mn
        data_type: double
        description: The sum of those nearest figures, in USD millions. No holding includes it.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
