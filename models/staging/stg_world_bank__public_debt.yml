sources:
  - name: raw
    tables:
      - name: world_bank_ids
        description: |
          Public and publicly guaranteed debt by creditor. Source: World Bank, International Debt
          Statistics (CC BY 4.0). Blank cells are not kept.

          {{ doc('raw_cells') }}

models:
  - name: stg_world_bank__public_debt
    description: |
      One row per load, year, series, debtor and creditor: public and publicly guaranteed debt.

      Editions move debt between creditors, so they are never merged cell by cell. Where a later
      load of another edition has any figure for a debtor's year, all earlier figures for it are
      `superseded`. One edition may come in many files, and no file names its edition. So two
      loads are of different editions if they give one cell two values, or if their creditors
      together exceed a total. So are any other two that end in the same two years as those.
      Editions that overlap nowhere, such as one series of each, cannot be told apart.
    config:
      meta:
        audit: {period: year, from_code: creditor_code, to_code: debtor_code, value: debt_usd_mn}
    data_tests:
      - unique_key:
          arguments: {columns: [load_id, year, item, debtor_code, creditor_code]}
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: item
        description: >
          `bilateral`, `multilateral`, `bonds`, `commercial_banks` or `other_private`.
      - name: debtor_code
        description: The area whose government owes or guarantees the debt.
      - name: debtor_kind
        description: Whether the debtor is a `country`, an `aggregate` or `unknown`.
      - name: creditor_code
        description: A country, `WLD` for the total, or `IDS` and the World Bank's code.
      - name: creditor_kind
        description: Its `kind` in `area_codes`, or `unknown`.
      - name: debt_usd_mn
        description: What is owed, in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"
