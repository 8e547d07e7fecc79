models:
  - name: int_network_settings
    description: |
      One row per quarter for which the networks are built, with the dbt variables that shape them.
    data_tests:
      - holds:
          name: network_periods_are_loaded
          description: The variable network_periods names a quarter for which no claims are loaded.
          arguments:
            condition: >-
              year is not null
      - holds:
          name: key_borrower_quota_is_possible
          description: The quota must be above 0, and at most 1 of loans. Its basis is loans or tier1.
          arguments:
            condition: >-
              quota_share > 0 and (quota_basis = 'tier1' or (quota_basis = 'loans' and quota_share <= 1))
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: The quarter's year. Null if no claims are loaded for it.
      - name: quota_share
        description: The quota as a share of its basis.
      - name: quota_basis
        description: "`loans` or `tier1`."
      - name: is_probability_weighted
        description: Loans are multiplied by the borrower's crisis probability.
