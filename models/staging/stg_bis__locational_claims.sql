with cells as ({{ published_cells(source("raw", "bis_lbs")) }})

-- The reporting country's banks hold the claim, so the counterparty is the debtor.
select
    load_id,
    year,
    counterpart_code as debtor_code,
    counterpart_kind as debtor_kind,
    reporter_code as creditor_code,
    reporter_kind as creditor_kind,
    value as position_usd_mn,
    status,
    {{ cell_outcome() }} as outcome
from cells
where item = 'claims'
order by year, debtor_code, creditor_code, load_id
