data_tests:
  - name: shared_formulas_give_the_core
    description: The macros that variants and groups use give the scores of the core's own SQL.
