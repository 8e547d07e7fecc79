with named_positions as (select * from {{ ref("int_positions") }} where outcome = 'kept')

select
    year,
    channel,
    country_code,
    creditor_code,
    position_usd_mn,
    -- s = V / Σ V
    position_usd_mn / sum(position_usd_mn) over (partition by year, channel, country_code) as share,
    {{ data_origin() }} as data_origin
from named_positions
order by year, channel, country_code, creditor_code
