{% set limit = var("max_channel_ratio") | float %}

with
    positions as (select * from {{ ref("int_positions") }} where outcome = 'kept'),

    banking as (select * from positions where channel = 'banking'),

    portfolio as (select * from positions where channel = 'portfolio'),

    -- Comparing the same pairs keeps a partial download from looking like a wrong unit.
    same_pairs as (
        select
            year,
            banking.load_id as banking_load,
            portfolio.load_id as portfolio_load,
            sum(portfolio.position_usd_mn) / sum(banking.position_usd_mn) as portfolio_to_banking
        from banking
        inner join portfolio using (year, country_code, creditor_code)
        group by grouping sets ((year), (year, banking_load, portfolio_load))
        having banking_load is null or count(*) >= 20
    ),

    -- With no pair in common the comparison is rougher, and only a gross error shows.
    any_pairs as (
        select
            year,
            avg(position_usd_mn) filter (where channel = 'portfolio')
            / avg(position_usd_mn) filter (where channel = 'banking') as portfolio_to_banking
        from positions
        where year not in (select year from same_pairs)
        group by year
    )

select *
from same_pairs
where portfolio_to_banking not between 1 / {{ limit }} and {{ limit }}
union all by name
select *
from any_pairs
where portfolio_to_banking not between 1 / (50 * {{ limit }}) and 50 * {{ limit }}
