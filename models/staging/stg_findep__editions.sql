select load_id, edition from {{ source("raw", "editions") }} order by load_id
