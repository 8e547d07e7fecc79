with
    channels as (select * from {{ ref("channel_concentration") }}),

    countries as (select * from {{ ref("countries") }}),

    creditors as (
        select year, country_code, count(distinct creditor_code) as creditor_count
        from {{ ref("creditor_shares") }}
        group by year, country_code
    ),

    scores as (
        select
            year,
            country_code,
            {{ of_channel("banking", "hhi") }} as banking_hhi,
            {{ of_channel("banking", "volume_usd_mn") }} as banking_usd_mn,
            {{ of_channel("portfolio", "hhi") }} as portfolio_hhi,
            {{ of_channel("portfolio", "volume_usd_mn") }} as portfolio_usd_mn,
            {{ volume_weighted("hhi", "volume_usd_mn") }} as score,
            {{ score_basis() }} as basis,
            sum(volume_usd_mn) as named_usd_mn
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
    {{ missing_channel("basis", "partition by year") }} as channel_missing_in_year,
    creditors.creditor_count,
    {{ is_thin("creditors.creditor_count", "named_usd_mn") }} as is_thin,
    basis != 'both' and channel_missing_in_year is null as lacks_a_channel,
    {{ eu_rank("score", "year") }} as eu_rank,
    {{ eu_ranked_among("year") }} as eu_ranked_among,
    rank() over (partition by year order by score desc) as world_rank,
    count(*) over (partition by year) as world_ranked_among,
    {{ data_origin() }} as data_origin
from scores
inner join creditors using (year, country_code)
inner join countries using (country_code)
order by year, country_code
