with
    sources as (
        select
            title,
            concat_ws(
                ', ',
                if(first_period = last_period, last_period, first_period || ' to ' || last_period),
                if(has_projections, 'with projections', null),
                'as of ' || edition
            ) as dates
        from {{ ref("source_status") }}
        where is_loaded
    ),

    cited as (
        select
            {{ text_literal(findep_version()) }} as findep_version,
            'ISI v0.1' as method,
            string_agg(
                title || if(dates = '', '', ' (' || dates || ')'), '; ' order by title
            ) as data_sources,
            {{ data_origin() }} as data_origin
        from sources
    )

select
    findep_version,
    method,
    data_sources,
    format(
        'Computed with findep {} (scores by the method {}). Data: {}.',
        findep_version,
        method,
        if(
            data_origin = 'synthetic sample',
            'none, as every number is made up',
            coalesce(data_sources, 'none')
        )
    ) as citation,
    data_origin
from cited
