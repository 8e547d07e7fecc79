models:
  - name: public_debt_creditors
    description: |
      One row per year, debtor and creditor: who holds the external debt that a government owes or
      guarantees, from the World Bank's International Debt Statistics (IDS).

      IDS covers about 120 low- and middle-income countries. It leaves out the IMF, short-term debt
      and private debt without a guarantee. A series that has no figure for the creditor is null,
      and a creditor that has been repaid may stay with 0.
    data_tests:
      - unique_key:
          name: unique_key_public_debt_creditors
          arguments:
            columns: [year, country_code, creditor_code]
            as_many_as: >
              select distinct year, country_code, area_code from {{ ref('int_public_debt') }}
      - sums_to_one:
          arguments: {columns: [share], within: [year, country_code]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: creditor_code
        data_type: varchar
        description: >
          A country's usual code; the World Bank's three digits for an institution, as text; `BND`
          for bondholders; or `unnamed`.
      - name: creditor_kind
        data_type: varchar
        description: "{{ doc('creditor_kind') }}"
      - name: creditor_name
        data_type: varchar
        description: The creditor's name in English.
      - name: bilateral_usd_mn
        data_type: double
        description: Loans of governments and their agencies (`BLAT`), in USD millions.
      - name: multilateral_usd_mn
        data_type: double
        description: Official loans of institutions (`MLAT`), in USD millions.
      - name: bonds_usd_mn
        data_type: double
        description: Bonds (`PBND`), in USD millions.
      - name: commercial_banks_usd_mn
        data_type: double
        description: Loans of banks (`PCBK`), in USD millions.
      - name: other_private_usd_mn
        data_type: double
        description: Credit of suppliers and other private lenders (`PROP`), in USD millions.
      - name: total_usd_mn
        data_type: double
        description: The five series together. The World Bank publishes a rare negative amount.
      - name: share
        data_type: double
        description: >
          Its share of the debtor's total (`WLD`) over the series that are loaded. Null if that
          total is 0, is not loaded, or is exceeded by the creditors.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_creditor_has_its_series_its_name_and_its_share
    description: >
      LK owes 32 in 2024. Shares need a total that holds the creditors, and one above zero.
    model: public_debt_creditors
    given:
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code,item,creditor_kind,area_code,debt_usd_mn,flaw
          2024,LK,bilateral,country,CN,9,
          2024,LK,commercial_banks,country,CN,5,
          2024,LK,other_private,country,CN,2,
          2024,LK,multilateral,multilateral,IDS019,4,
          2024,LK,bonds,bondholders,IDSBND,11,
          2024,LK,bilateral,unnamed,unnamed,1,
          2023,LK,bonds,unnamed,unnamed,6,few creditors
          2024,PK,bilateral,country,CN,7,no total
          2024,ZM,bilateral,country,CN,3,creditors exceed total
          2024,GH,bilateral,country,CN,0,
      - input: ref('countries')
        format: csv
        rows: |
          country_code,name
          CN,China
          LK,Sri Lanka
      - input: ref('area_codes')
        format: csv
        rows: |
          code,area_code,kind,note
          IDS019,IDS019,multilateral,A bank
          CN,CN,country,alpha-2
    expect:
      format: csv
      rows: |
        year,country_code,creditor_code,creditor_kind,creditor_name,bilateral_usd_mn,multilateral_usd_mn,bonds_usd_mn,commercial_banks_usd_mn,other_private_usd_mn,total_usd_mn,share
        2024,LK,CN,country,China,9,,,5,2,16,0.5
        2024,LK,019,multilateral,A bank,,4,,,,4,0.125
        2024,LK,BND,bondholders,Bondholders,,,11,,,11,0.34375
        2024,LK,unnamed,unnamed,Unnamed lenders,1,,,,,1,0.03125
        2023,LK,unnamed,unnamed,Unnamed lenders,,,6,,,6,1
        2024,PK,CN,country,China,7,,,,,7,
        2024,ZM,CN,country,China,3,,,,,3,
        2024,GH,CN,country,China,0,,,,,0,
