with
    cells as ({{ published_cells(source("raw", "imf_imts")) }}),

    -- Imports are valued with insurance and freight (CIF). Free on board stands in where that is
    -- all.
    valued as (
        select
            *,
            bool_or(item = 'imports_cif' and is_latest and value is not null) over (
                partition by year, reporter_code, counterpart_code
            ) as has_cif
        from cells
    )

select
    load_id,
    year,
    item,
    reporter_code as country_code,
    counterpart_code as partner_code,
    value as amount_usd_mn,
    {{ cell_outcome(is_mirror="item = 'imports_fob' and has_cif") }} as outcome
from valued
order by year, country_code, partner_code, item, load_id
