with
    banking as (select 'banking' as channel, * from {{ ref("stg_bis__locational_claims") }}),

    portfolio as (select 'portfolio' as channel, * from {{ ref("stg_imf__portfolio_holdings") }}),

    both_channels as (
        select *
        from banking
        union all by name
        select *
        from portfolio
    )

select year, channel, debtor_code as country_code, creditor_code, position_usd_mn, outcome, load_id
from both_channels
where
    debtor_kind = 'country' and outcome not in ('doubted load', 'superseded', 'withdrawn', 'mirror')
order by year, channel, country_code, creditor_code
