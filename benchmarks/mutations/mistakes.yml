# Mistakes that `dbt build` must catch. Each replaces text in one model or macro. Every `before`
# must occur there exactly once, however it is spaced.
lender and borrower swapped:
  subject: stg_bis__consolidated_claims
  edits:
    - {before: reporter_code as lender_code, after: counterpart_code as lender_code}
    - {before: counterpart_code as borrower_code, after: reporter_code as borrower_code}
ranked by banking HHI:
  subject: dependency_scores
  edits:
    - {before: eu_rank("score", after: eu_rank("banking_hhi"}
ranked upwards:
  subject: key_borrowers
  edits:
    - {before: order by key_borrower_index desc, after: order by key_borrower_index}
the largest loss for the sum of losses:
  subject: int_scenario_lenders
  edits:
    - {before: sum(loss_usd_mn), after: max(loss_usd_mn)}
derivatives as guarantees:
  subject: int_bank_pairs
  edits:
    - {before: published.guarantees_usd_mn), after: published.derivatives_usd_mn)}
ρ as 1 − ρ:
  subject: int_scenario_rounds
  edits:
    - {before: funding_not_replaced * next_withdrawn, after: (1 - funding_not_replaced) * next_withdrawn}
1 − δ as δ:
  subject: int_scenario_rounds
  edits:
    - {before: (1 - fire_sale_discount), after: fire_sale_discount}
