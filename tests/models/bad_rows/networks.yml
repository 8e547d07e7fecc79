# For each data test, a statement that puts rows in the sample which the test must catch.
network_periods_are_loaded: >
  update intermediate.int_network_settings set year = null
key_borrower_quota_is_possible: >
  update intermediate.int_network_settings set quota_share = 25
