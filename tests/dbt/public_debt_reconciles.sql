with
    series as (
        select
            year,
            debtor_code as country_code,
            greatest(
                sum(debt_usd_mn) filter (where creditor_code = 'WLD'),
                sum(if(creditor_code = 'WLD', 0, debt_usd_mn))
            ) as usd_mn
        from {{ ref("stg_world_bank__public_debt") }}
        where
            debtor_kind = 'country'
            and debt_usd_mn is not null
            and outcome not in ('doubted load', 'superseded')
        group by year, debtor_code, item
    ),

    published as (select year, country_code, sum(usd_mn) as usd_mn from series group by all),

    listed as (
        select year, country_code, sum(total_usd_mn) as usd_mn
        from {{ ref("public_debt_creditors") }}
        group by all
    )

select year, country_code, published.usd_mn as published_usd_mn, listed.usd_mn as listed_usd_mn
from published
full join listed using (year, country_code)
where abs(coalesce(published.usd_mn, 0) - coalesce(listed.usd_mn, 0)) > 1e-4
