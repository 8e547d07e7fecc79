with
    catalogue as (select * from {{ ref("stg_findep__sources") }}),

    settings as (select * from {{ ref("int_input_settings") }}),

    contents as (
        select
            loads.source,
            count(distinct load_id) as load_count,
            min(cells.period) filter (where cells.outcome = 'kept') as first_period,
            max(cells.period) filter (where cells.outcome = 'kept') as last_period,
            max(loads.loaded_at)::date as last_loaded_on
        from {{ ref("stg_findep__loads") }} as loads
        inner join {{ ref("int_cell_tallies") }} as cells using (load_id)
        where cells.outcome != 'doubted load'
        group by loads.source
    )

select
    source,
    catalogue.title,
    catalogue.credit,
    contents.load_count is not null as is_loaded,
    coalesce(contents.load_count, 0) as load_count,
    contents.first_period,
    contents.last_period,
    catalogue.fills,
    catalogue.remedy,
    contents.last_loaded_on,
    catalogue.final_year,
    if(
        catalogue.is_carried_forward,
        (left(contents.last_period, 4)::integer + settings.max_age_years)::integer,
        null
    ) as serves_until_year,
    {{ data_origin() }} as data_origin
from catalogue
cross join settings
left join contents using (source)
order by source
