with cells as ({{ published_cells(source("raw", "country_inputs")) }})

select
    load_id,
    year,
    item,
    reporter_code as country_code,
    value,
    {{ cell_outcome(must_be_positive=false) }} as outcome
from cells
order by country_code, year, item, load_id
