with cells as ({{ published_cells(source("raw", "imf_fsi")) }})

select
    load_id,
    period,
    year,
    reporter_code as country_code,
    item,
    value,
    {{ cell_outcome() }} as outcome
from cells
order by period, country_code, item, load_id
