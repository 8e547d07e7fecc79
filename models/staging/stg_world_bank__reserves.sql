with cells as ({{ published_cells(source("raw", "world_bank_reserves")) }})

select
    load_id,
    year,
    reporter_code as country_code,
    value as reserves_usd_mn,
    {{ cell_outcome() }} as outcome
from cells
order by year, country_code, load_id
