with cells as ({{ published_cells(source("raw", "bis_cbs")) }})

select
    load_id,
    period,
    year,
    item,
    reporter_code as lender_code,
    counterpart_code as borrower_code,
    value as amount_usd_mn,
    status,
    {{ cell_outcome() }} as outcome
from cells
order by period, lender_code, borrower_code, item, load_id
