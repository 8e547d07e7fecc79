with
    audited as (
        select load_id, file, rows_read, sum(rows) as rows_accounted_for
        from {{ ref("load_audit") }}
        group by load_id, file, rows_read
    )

select load_id, loads.file, loads.rows_read, audited.rows_accounted_for
from {{ source("raw", "loads") }} as loads
left join audited using (load_id)
where loads.undone_at is null and loads.rows_read is distinct from audited.rows_accounted_for
