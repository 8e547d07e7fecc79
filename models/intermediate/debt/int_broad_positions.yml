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

unit_tests:
  - name: private_loans_count_unless_channel_a_names_the_creditor
    description: >
      Japan's banks have a claim on LK in 2024, so only its government's loan is added. China's have
      none on LK in that year, and its securities do not matter.
    model: int_broad_positions
    given:
      - input: ref('creditor_shares')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,position_usd_mn
          2024,banking,LK,JP,100
          2024,portfolio,LK,CN,200
          2023,banking,LK,CN,300
          2024,banking,PK,CN,400
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code,item,creditor_kind,area_code,debt_usd_mn,flaw
          2024,LK,bilateral,country,CN,1,
          2024,LK,commercial_banks,country,CN,2,
          2024,LK,other_private,country,CN,4,
          2024,LK,bonds,country,CN,8,
          2024,LK,bilateral,country,JP,0.5,
          2024,LK,commercial_banks,country,JP,32,
          2024,LK,other_private,country,JP,64,
          2024,LK,bilateral,country,KW,-3,
          2024,LK,bilateral,country,FR,0,
          2024,LK,commercial_banks,multilateral,IDS896,5,
          2024,AO,bilateral,country,CN,6,few creditors
    expect:
      format: csv
      rows: |
        year,channel,country_code,creditor_code,position_usd_mn
        2024,banking,LK,JP,100
        2024,portfolio,LK,CN,200
        2023,banking,LK,CN,300
        2024,banking,PK,CN,400
        2024,public_loans,LK,CN,7
        2024,public_loans,LK,JP,0.5
