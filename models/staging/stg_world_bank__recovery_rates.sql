with cells as ({{ published_cells(source("raw", "doing_business")) }})

select
    load_id,
    year as edition,
    reporter_code as country_code,
    value as cents_on_the_dollar,
    {{ cell_outcome(must_be_positive=false) }} as outcome
from cells
order by edition, country_code, load_id
