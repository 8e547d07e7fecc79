with cells as (select * from {{ source("raw", "user_groups") }})

select
    load_id,
    period as group_code,
    status as group_name,
    reporter as country_code,
    try_cast(regexp_extract(item, '(\d*)-', 1) as integer) as from_year,
    try_cast(regexp_extract(item, '-(\d*)', 1) as integer) as to_year,
    if(load_id < max(load_id) over (partition by period), 'superseded', 'kept') as outcome
from cells
order by group_code, country_code, from_year, to_year, load_id
