with
    cells as ({{ published_cells(source("raw", "imf_pip")) }}),

    -- In the asset series the reporter is the holder. Derived liabilities mirror it.
    directed as (
        select
            *,
            if(item = 'assets', counterpart_code, reporter_code) as debtor_code,
            if(item = 'assets', counterpart_kind, reporter_kind) as debtor_kind,
            if(item = 'assets', reporter_code, counterpart_code) as creditor_code,
            if(item = 'assets', reporter_kind, counterpart_kind) as creditor_kind,
            bool_or(item = 'assets' and is_latest and status is distinct from 'withdrawn') over (
                partition by year, debtor_code, creditor_code
            ) as has_asset_row
        from cells
    )

select
    load_id,
    year,
    item,
    debtor_code,
    debtor_kind,
    creditor_code,
    creditor_kind,
    value as position_usd_mn,
    status,
    {{ cell_outcome(is_mirror="item != 'assets' and has_asset_row") }} as outcome
from directed
order by year, debtor_code, creditor_code, item, load_id
