with cells as ({{ published_cells(source("raw", "bis_lbs")) }})

select
    load_id,
    year,
    counterpart_code as debtor_code,
    reporter_code as creditor_code,
    value as securities_usd_mn,
    {{ cell_outcome() }} as outcome
from cells
where item = 'debt_securities'
order by year, debtor_code, load_id
