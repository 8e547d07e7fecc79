with cells as ({{ published_cells(source("raw", "world_bank_qeds")) }})

select
    load_id,
    year,
    reporter_code as country_code,
    value as external_debt_usd_mn,
    {{ cell_outcome() }} as outcome
from cells
order by year, country_code, load_id
