data_tests:
  - name: rows_reconcile
    description: Every row read from a file is either kept or left out for a stated reason.
  - name: amounts_reconcile
    description: Each load's amounts in `raw` add up to its amounts in the audit.
  - name: scores_reconcile
    description: The cells and amounts that the audit says were kept are the ones in the scores.
  - name: public_debt_reconciles
    description: A government's creditors add up to its published total, unless they exceed it.
  - name: channels_have_plausible_magnitudes
    description: >
      Bank claims and debt holdings between the same countries must be of like size. A wrong unit
      leaves each HHI unchanged and ruins the weights. Load the file at fault with --unit, or
      raise the variable max_channel_ratio if the amounts are right.
  - name: trade_is_plausible_beside_gdp
    description: >
      Exports must be neither many times GDP nor a vanishing part of it. One of the two is in the
      wrong unit: load it with --unit.
  - name: creditor_parts_sum_to_score
    description: The creditors' parts of a score add up to the score.
  - name: scenario_cuts_balance
    description: Credit cut by lenders equals credit cut from borrowers.
  - name: deleveraging_never_falls
    description: No lender's deleveraging falls from one round to the next.
  - name: every_code_is_known
    description: A code that the seed `area_codes` lacks is left out of every result.
  - name: every_source_is_audited
    description: Add each new staging model to the list in macros/audited_models.sql.

# The generic tests, in generic/. The docs site shows each text on every use of its test.
macros:
  - name: test_unique_key
    description: >
      Guards the table's grain, so that nothing is counted twice or lost. The `columns` identify a
      row: together they never repeat, and only the `optional` ones may be null. Where `as_many_as`
      gives a query, the table has as many rows as it, so that a stray filter or join fails.
  - name: test_fractions
    description: >
      Guards shares, probabilities and scores against a wrong denominator. Each column lies between
      0 and 1, which NaN does not. Only the `optional` ones may be null.
  - name: test_non_negative
    description: >
      Guards amounts against a wrong sign or a division by zero. Each of the `columns` is null, or
      a finite number of at least 0.
  - name: test_sums_to_one
    description: >
      Guards shares against a part that is lost or counted twice. Among the rows that agree in the
      columns `within`, each of the `columns` adds up to 1, unless it is null throughout.
  - name: test_holds
    description: >
      Guards a rule that the method implies, and that the test's name states. The `condition` is
      true in every row. Null does not count as true.
