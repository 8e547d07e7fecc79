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
          arguments: {columns: [year, country_code, creditor_code]}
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
