with cells as ({{ published_cells(source("raw", "ewn")) }})

select
    load_id,
    year,
    reporter_code as country_code,
    value as external_debt_usd_mn,
    {{ cell_outcome() }} as outcome
from cells
where item = 'external_debt'
order by year, country_code, load_id
