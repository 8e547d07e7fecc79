with
    published as ({{ published_cells(source("raw", "imf_er")) }}),

    -- The euro area is no sum of others here: it has a currency, as a country does.
    cells as (
        select * replace(if(reporter_code = 'G163', 'country', reporter_kind) as reporter_kind)
        from published
    )

select
    load_id,
    period,
    reporter_code as area_code,
    value as units_per_usd,
    {{ cell_outcome() }} as outcome
from cells
order by period, area_code, load_id
