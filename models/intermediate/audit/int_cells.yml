models:
  - name: int_cells
    description: |
      Every staged cell of every source in one shape, for the audits. It is not stored. It reads
      the staging models listed in `macros/audited_models.sql`. Each one's `meta.audit` gives these
      columns in that model's terms.
    columns:
      - name: load_id
        description: "{{ doc('load_id') }}"
      - name: item
        description: What the value measures.
      - name: period
        description: A year or a quarter. Null in country inputs that hold for any year.
      - name: from_code
        description: The creditor or lender, or else the reporting country.
      - name: to_code
        description: The debtor, borrower or partner, if the source has one.
      - name: value
        description: USD millions, or a rate as the source gives it. Null if blank or suppressed.
      - name: is_amount
        description: The value is in USD millions.
      - name: outcome
        description: "{{ doc('outcome') }}"
