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
      - name: has_notable_gap
        data_type: boolean
        description: That sum is over 0.5% of what is named of the creditor in the channel.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_creditor_is_unseen_where_it_names_no_debtor
    description: >
      In 2024 securities are loaded for EU debtors only. In 2023 they are for one debtor of four,
      and bank claims for two. In 2022 those are for two of five.
    model: creditor_coverage
    given:
      - input: ref('int_creditor_members')
        format: csv
        rows: |
          year,creditor_code,member_code
          2024,CN,CN
          2024,bloc,CN
          2024,bloc,HK
          2024,bloc,BR
          2024,bloc,MO
          2024,bloc,VG
          2023,CN,CN
          2022,CN,CN
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,banking,DE,HK,1000
          2024,banking,PK,HK,900
          2024,banking,PK,MO,400
          2024,banking,LK,US,4
          2024,portfolio,DE,CN,5
          2024,public_loans,LA,CN,6
          2023,banking,DE,CN,3100
          2023,banking,PK,US,8
          2023,portfolio,US,JP,9
          2023,public_loans,LA,JP,10
          2023,public_loans,PK,JP,11
          2022,public_loans,LA,CN,12
          2022,public_loans,PK,CN,13
          2022,public_loans,LK,CN,14
          2022,banking,US,JP,15
          2022,banking,DE,JP,16
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          DE,true
          PK,false
          LK,false
          LA,false
          US,false
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,crisis_probability
          2024,CN,18,0
          2024,BR,2,0
          2024,MO,1,0
          2023,BR,99,0
      - input: ref('int_recent_gaps')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,nearest_usd_mn
          2024,banking,LK,HK,2
          2024,banking,LK,MO,4
          2024,banking,DE,MO,5
          2024,banking,DE,US,8
          2022,banking,DE,CN,0.001
          2023,banking,PK,CN,16
    expect:
      format: csv
      rows: |
        year,creditor_code,channel,loaded_for,debtors_loaded,is_seen,unseen_members,missing_debtors,missing_usd_mn,has_notable_gap
        2022,CN,banking,some,2,false,CN,DE,0.001,true
        2022,CN,portfolio,none,0,false,CN,,,false
        2022,CN,public_loans,most,3,true,,,,false
        2023,CN,banking,most,2,true,,PK,16,true
        2023,CN,portfolio,some,1,false,CN,,,false
        2023,CN,public_loans,most,2,false,,,,false
        2024,CN,banking,most,3,false,CN,,,false
        2024,CN,portfolio,eu27,1,true,,,,false
        2024,CN,public_loans,most,1,true,,,,false
        2024,bloc,banking,most,3,true,"CN, BR, VG","LK, DE",11,false
        2024,bloc,portfolio,eu27,1,true,"BR, MO, HK, VG",,,false
        2024,bloc,public_loans,most,1,true,,,,false
