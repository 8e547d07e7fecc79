# For each data test, a statement that puts rows in the sample which the test must catch.
scenario_cuts_balance: >
  delete from marts.scenario_borrowers where country_code = 'US'
deleveraging_never_falls: >
  update intermediate.int_scenario_rounds set deleveraging = 1 / round
every_scenario_can_be_run: >
  insert into intermediate.int_scenario_problems values ('s', 'p', false)
a_loss_is_the_sum_of_its_parts: >
  update intermediate.int_scenario_outcomes set failed_bank_loss_usd_mn = 0
