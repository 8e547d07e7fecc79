with cells as ({{ cells_by_edition(source("raw", "world_bank_debt_service")) }})

select
    load_id,
    year,
    item,
    reporter_code as debtor_code,
    reporter_kind as debtor_kind,
    counterpart_code as creditor_code,
    counterpart_kind as creditor_kind,
    value as service_usd_mn,
    {{ cell_outcome(must_be_positive=false) }} as outcome
from cells
order by year, debtor_code, creditor_code, item, load_id
