with cells as ({{ published_cells(source("raw", "bank_positions")) }})

select
    load_id,
    period,
    year,
    item,
    reporter_code as lender_code,
    counterpart_code as borrower_code,
    value,
    {{ cell_outcome(must_be_positive=false) }} as outcome
from cells
order by period, lender_code, borrower_code, item, load_id
