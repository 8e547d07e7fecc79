# For each data test, a statement that puts rows in the sample which the test must catch.
scores_reconcile: >
  update marts.dependency_scores set banking_usd_mn = 1 where country_code = 'AT'
channels_have_plausible_magnitudes: >
  update intermediate.int_positions set position_usd_mn = position_usd_mn * 1000 where channel = 'portfolio'
creditor_parts_sum_to_score: >
  delete from marts.creditor_contributions where creditor_code = 'US'
hhi_is_at_least_one_over_n: >
  update marts.channel_concentration set hhi = 0.01
score_lies_between_its_channels: >
  update marts.dependency_scores set score = 0.99
bounds_contain_the_score: >
  update marts.score_bounds set score_high = score_low
parts_sum_to_the_change: >
  update marts.score_changes set shift_effect = 0
shared_formulas_give_the_core: >
  update marts.dependency_scores set score = score + 1e-9
