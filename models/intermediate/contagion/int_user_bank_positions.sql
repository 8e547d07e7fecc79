{% set items = [
    "cross_border_claims_usd_mn", "local_claims_usd_mn", "subsidiary_deposits_usd_mn",
    "deposits_to_loans", "derivatives_usd_mn", "guarantees_usd_mn", "commitments_usd_mn"
] %}

select
    period,
    year,
    lender_code,
    borrower_code,
    {% for item in items %}
        max(value) filter (where item = '{{ item }}') as {{ item }},
    {% endfor %}
from {{ ref("stg_user__bank_positions") }}
where outcome = 'kept'
group by period, year, lender_code, borrower_code
order by period, lender_code, borrower_code
