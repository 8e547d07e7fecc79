# For each data test, a statement that puts rows in the sample which the test must catch.
the_parts_of_growth_add_up: >
  update marts.claims_growth set lender_part = lender_part + 0.001
a_range_or_its_reason_is_given: >
  update marts.funding_at_risk set no_range_reason = null
a_signal_is_tried_wherever_it_is_known: >
  update marts.signal_record set windows = windows - 1
