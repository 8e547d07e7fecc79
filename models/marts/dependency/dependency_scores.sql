with
    channels as (select * from {{ ref("channel_concentration") }}),

    scores as (
        select
            year,
            country_code,
            {{ of_channel("banking", "hhi") }} as banking_hhi,
            {{ of_channel("banking", "volume_usd_mn") }} as banking_usd_mn,
            {{ of_channel("portfolio", "hhi") }} as portfolio_hhi,
            {{ of_channel("portfolio", "volume_usd_mn") }} as portfolio_usd_mn,
            {{ volume_weighted("hhi", "volume_usd_mn") }} as score,
            if(count(*) = 2, 'both', max(channel) || '_only') as basis
        from channels
        group by year, country_code
    )

select
    year,
    country_code,
    banking_hhi,
    banking_usd_mn,
    portfolio_hhi,
    portfolio_usd_mn,
    score,
    basis,
    case
        when count(banking_hhi) over whole_year = 0
        then 'banking'
        when count(portfolio_hhi) over whole_year = 0
        then 'portfolio'
    end as channel_missing_in_year,
    {{ data_origin() }} as data_origin
from scores
window whole_year as (partition by year)
order by year, country_code
