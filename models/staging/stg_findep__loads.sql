select
    load_id,
    source,
    layout,
    file,
    member,
    checksum,
    bytes,
    loaded_at,
    is_sample,
    rows_read,
    cells_new,
    cells_changed,
    notes
from {{ source("raw", "loads") }}
where undone_at is null
order by load_id
