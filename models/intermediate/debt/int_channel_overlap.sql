with
    scores as (select * from {{ ref("dependency_scores") }} where basis = 'both'),

    claims as (
        select year, country_code, position_usd_mn
        from {{ ref("int_positions") }}
        where creditor_code = '5A' and position_usd_mn > 0
    ),

    securities as (
        select year, debtor_code as country_code, securities_usd_mn
        from {{ ref("stg_bis__debt_securities") }}
        where outcome = 'aggregate' and securities_usd_mn is not null
    )

select
    year,
    country_code,
    least(
        scores.banking_usd_mn
        * least(greatest(securities.securities_usd_mn / claims.position_usd_mn, 0), 1),
        scores.portfolio_usd_mn
    ) as overlap_usd_mn
from scores
inner join claims using (year, country_code)
inner join securities using (year, country_code)
order by year, country_code
