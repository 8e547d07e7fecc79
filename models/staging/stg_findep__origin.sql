select
    if(bool_or(is_sample), 'synthetic sample', 'loaded files') as data_origin,
    -- Raise it in a release whose commands need tables or columns that the last one lacks.
    4 as marts_version
from {{ source("raw", "origin") }}
