with
    loads as (select * from {{ ref("stg_findep__loads") }}),

    -- Only a period in which a cell was replaced can hold a revision.
    replaced as (
        select distinct loads.source, tallies.period
        from {{ ref("int_cell_tallies") }} as tallies
        inner join loads using (load_id)
        where tallies.outcome = 'superseded'
    ),

    rivals as (
        select loads.load_id, loads.file, source, replaced.period
        from loads
        inner join replaced using (source)
    ),

    cells as (
        select cells.*, rivals.source, rivals.file
        from {{ ref("int_cells") }} as cells
        inner join
            rivals
            on cells.load_id = rivals.load_id
            and cells.period is not distinct from rivals.period
        where cells.outcome != 'doubted load'
    ),

    versions as (
        select *, lag(load_id) over cell as previous_load_id, lag(value) over cell as previous_value
        from cells
        window cell as (partition by source, item, period, from_code, to_code order by load_id)
    )

select
    source,
    item,
    period,
    from_code,
    to_code,
    load_id,
    file,
    value,
    previous_load_id,
    previous_value,
    outcome != 'superseded' as is_latest,
    {{ data_origin() }} as data_origin
from versions
where
    previous_load_id is not null
    -- The same amount in another unit may differ in its last digits.
    and coalesce(
        abs(value - previous_value) > 1e-9 * abs(previous_value),
        value is distinct from previous_value
    )
order by source, item, period, from_code, to_code, load_id
