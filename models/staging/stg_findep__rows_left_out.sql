select load_id, outcome, rows from {{ source("raw", "rows_left_out") }} order by load_id, outcome
