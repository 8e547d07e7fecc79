models:
  - name: int_debt_service
    description: |
      One row per year of payment, debtor and creditor country: what the debtor's government paid or
      is due to pay on loans from that country's government, banks and suppliers.

      A row for the creditor `WLD` has the total to all such lenders. It exists only where the
      listed creditors make up at least half of it and no series is lacking, so that a country
      without a row is due nothing. A series is lacking if the debtor has that kind of lender, and
      its principal or its interest is loaded for no one.

      No file says which years are paid and which are a schedule. An edition's payments end with its
      stocks, so load both from the same edition. Where the stocks of several editions are loaded,
      a schedule goes by those that end six to eight years before it does.
    data_tests:
      - unique_key:
          arguments: {columns: [year, debtor_code, creditor_code]}
    columns:
      - {name: year, description: The year of payment.}
      - {name: debtor_code, description: The country whose government pays or guarantees.}
      - {name: creditor_code, description: "Another country, or `WLD` for the total."}
      - {name: principal_usd_mn, description: "Repayments, in USD millions."}
      - {name: interest_usd_mn, description: "Interest, in USD millions."}
      - {name: service_usd_mn, description: Their sum. Null where a series is lacking.}
      - name: is_scheduled
        description: >
          The year lies after the edition's last stock, so the amount is what is due on the debt of
          then. Otherwise it is what was paid. Null if no stocks are loaded to tell by.

unit_tests:
  - name: service_is_paid_up_to_the_last_stock
    description: >
      LA's and PK's stocks are of an edition that ends in 2024, and RU's of one that ends in 2022.
      AO has none, ZM's payments were published in 2023, and BD's end six years after 2022. PK's
      listed creditors fall short of its
      total. KE owes banks, whose interest is not loaded, and so does GH, which repays them.
    model: int_debt_service
    given:
      - input: ref('stg_findep__editions')
        rows: [{load_id: 4, edition: 2023-12}]
      - input: ref('stg_world_bank__public_debt')
        format: csv
        rows: |
          load_id,year,item,debtor_code,debt_usd_mn,outcome
          1,2022,bilateral,RU,50,kept
          1,2022,bilateral,LA,51,superseded
          2,2024,bilateral,LA,52,kept
          2,2023,bonds,LA,53,kept
          2,2023,commercial_banks,LA,0,kept
          2,2023,other_private,LA,54,superseded
          2,2023,bilateral,PK,55,kept
          2,2023,commercial_banks,KE,56,kept
          2,2026,bilateral,LA,,withdrawn
          5,2027,bilateral,LA,57,doubted load
      - input: ref('stg_world_bank__debt_service')
        format: csv
        rows: |
          load_id,year,item,debtor_code,debtor_kind,creditor_code,service_usd_mn,outcome
          3,2024,bilateral_principal,LA,country,CN,1,kept
          3,2024,bilateral_interest,LA,country,CN,2,kept
          3,2024,bilateral_interest,LA,country,IDS994,4,residual
          3,2024,bilateral_interest,LA,country,WLD,14,aggregate
          3,2024,other_private_interest,LA,country,JP,0,kept
          3,2024,bilateral_interest,LA,country,FR,,withdrawn
          3,2024,bilateral_principal,LA,country,WLD,32,superseded
          3,2025,bilateral_principal,LA,country,CN,3,kept
          3,2024,bilateral_interest,PK,country,CN,5,kept
          3,2024,bilateral_interest,PK,country,WLD,11,aggregate
          3,2023,bilateral_interest,RU,country,CN,6,kept
          3,2024,bilateral_interest,AO,country,CN,7,kept
          4,2023,bilateral_interest,ZM,country,CN,8,kept
          4,2022,bilateral_interest,ZM,country,CN,13,kept
          6,2023,bilateral_interest,BD,country,CN,17,kept
          6,2028,bilateral_interest,BD,country,CN,18,superseded
          3,2024,bilateral_interest,KE,country,CN,9,kept
          3,2024,bilateral_interest,KE,country,WLD,10,aggregate
          3,2024,commercial_banks_principal,GH,country,CN,12,kept
          3,2024,bilateral_interest,SSA,aggregate,CN,15,aggregate
          3,2024,bilateral_interest,SSA,aggregate,WLD,16,aggregate
    expect:
      format: csv
      rows: |
        year,debtor_code,creditor_code,principal_usd_mn,interest_usd_mn,service_usd_mn,is_scheduled
        2024,LA,CN,1,2,3,false
        2024,LA,JP,,0,0,false
        2025,LA,CN,3,,3,true
        2024,PK,CN,,5,5,false
        2023,RU,CN,,6,6,true
        2024,AO,CN,,7,7,false
        2023,ZM,CN,,8,8,true
        2022,ZM,CN,,13,13,false
        2023,BD,CN,,17,17,true
        2024,KE,CN,,9,,false
        2024,GH,CN,12,,,false
        2024,LA,WLD,,14,14,false
