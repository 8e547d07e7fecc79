each_share_of_the_debt_contains_the_last: >
  update marts.debt_coverage set share_in_broad_score = share_in_score / 2
two_channels_give_the_score: >
  update marts.broad_scores set broad_score = score / 2
public_debt_reconciles: >
  delete from marts.public_debt_creditors where creditor_code = 'JP'
