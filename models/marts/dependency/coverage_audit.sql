with
    positions as (select * from {{ ref("int_positions") }}),

    tallies as (
        select
            year,
            channel,
            country_code,
            -- Zero if figures were published but none names a creditor; null if none was published.
            sum(if(outcome = 'kept', position_usd_mn, 0)) filter (
                where position_usd_mn is not null
            ) as identified_usd_mn,
            count(*) filter (where outcome = 'kept') as creditor_count,
            max(position_usd_mn) filter (where creditor_code = '5A') as all_reporters_usd_mn,
            sum(greatest(position_usd_mn, 0)) filter (
                where creditor_code in ('TX091', 'TX093', 'TX983') and position_usd_mn is not null
            ) as unnamed_holders_usd_mn,
            count(*) filter (where outcome = 'missing') as missing_cells,
            count(*) filter (where outcome = 'zero or negative') as non_positive_cells,
            count(*) filter (where outcome = 'own country') as own_country_cells,
            count(*) filter (where outcome = 'aggregate') as aggregate_cells,
            count(*) filter (where outcome = 'residual') as residual_cells,
            count(*) filter (where outcome = 'unknown code') as unknown_code_cells
        from positions
        group by year, channel, country_code
    )

select
    year,
    channel,
    country_code,
    identified_usd_mn,
    creditor_count,
    case
        when channel = 'portfolio'
        then unnamed_holders_usd_mn
        when all_reporters_usd_mn is not null
        then greatest(all_reporters_usd_mn - identified_usd_mn, 0)
    end as unattributed_usd_mn,
    identified_usd_mn / nullif(identified_usd_mn + unattributed_usd_mn, 0) as coverage_ratio,
    missing_cells,
    non_positive_cells,
    own_country_cells,
    aggregate_cells,
    residual_cells,
    unknown_code_cells,
    {{ data_origin() }} as data_origin
from tallies
order by year, channel, country_code
