with
    cells as not materialized({{ published_cells(source("raw", "imf_imts")) }}),

    -- Imports are valued with insurance and freight (CIF). Free on board stands in where that is
    -- all.
    valued_twice as (
        select year, reporter_code, counterpart_code, true as has_cif
        from cells
        semi join (select reporter_code from cells where item = 'imports_fob') using (reporter_code)
        where item = 'imports_cif' and is_latest and value is not null
    )

select
    load_id,
    year,
    item,
    reporter_code as country_code,
    counterpart_code as partner_code,
    value as amount_usd_mn,
    {{ cell_outcome(is_mirror="item = 'imports_fob' and has_cif") }} as outcome
from cells
left join valued_twice using (year, reporter_code, counterpart_code)
order by year, country_code, partner_code, item, load_id
