with cells as ({{ published_cells(source("raw", "imf_weo")) }})

select
    load_id,
    year,
    reporter_code as country_code,
    value as gdp_usd_mn,
    {{ cell_outcome() }} as outcome
from cells
order by year, country_code, load_id
