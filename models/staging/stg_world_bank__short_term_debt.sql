with cells as ({{ published_cells(source("raw", "world_bank_short_term_debt")) }})

select
    load_id,
    year,
    reporter_code as country_code,
    value as short_term_debt_usd_mn,
    {{ cell_outcome(must_be_positive=false) }} as outcome
from cells
order by year, country_code, load_id
