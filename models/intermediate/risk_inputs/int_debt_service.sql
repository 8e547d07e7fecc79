with
    cells as (
        select *
        from {{ ref("stg_world_bank__debt_service") }}
        where
            debtor_kind = 'country'
            and service_usd_mn is not null
            and outcome not in ('doubted load', 'superseded')
    ),

    stocks as (
        select load_id, year, item, debtor_code, debt_usd_mn, outcome
        from {{ ref("stg_world_bank__public_debt") }}
        where debt_usd_mn is not null and outcome != 'doubted load'
    ),

    current_stocks as (select * from stocks where outcome != 'superseded'),

    spans as (select load_id, max(year) as last_year from stocks group by load_id),

    -- A debtor that the latest edition dropped keeps the end of the one before.
    last_stocks as (
        select debtor_code, max(spans.last_year) as last_year
        from current_stocks
        inner join spans using (load_id)
        group by debtor_code
    ),

    service_spans as (
        select load_id, max(year) as last_year
        from {{ ref("stg_world_bank__debt_service") }}
        where service_usd_mn is not null
        group by load_id
    ),

    -- A whole edition schedules six to eight years past its last stock. So an old schedule still
    -- finds its own stocks after a newer edition's have replaced them.
    own_stocks as (
        select service.load_id, max(spans.last_year) as last_year
        from service_spans as service
        inner join spans on service.last_year - spans.last_year between 6 and 8
        group by service.load_id
    ),

    -- The kinds of lender that a debtor pays, or owed something when the year began.
    owed as (
        select year, debtor_code, regexp_replace(item, '_[a-z]+$', '') as lenders
        from cells
        where service_usd_mn != 0
        union
        select year + 1, debtor_code, item
        from current_stocks
        where item in ('bilateral', 'commercial_banks', 'other_private') and debt_usd_mn > 0
    ),

    lacking as (
        select distinct year, debtor_code
        from owed
        cross join (values ('_principal'), ('_interest')) as parts(part)
        where lenders || part not in (select item from cells)
    ),

    debtors as (
        select
            year,
            debtor_code,
            -- Nothing that is published in a year has that year's stock.
            min(
                least(left(editions.edition, 4)::integer - 1, own_stocks.last_year)
            ) as last_possible_stock,
            -- A download of a few creditors does not show that the others are due nothing.
            sum(if(creditor_code = 'WLD', 0, service_usd_mn))
            >= sum(service_usd_mn) filter (where creditor_code = 'WLD') / 2 as has_creditors
        from cells
        left join {{ ref("stg_findep__editions") }} as editions using (load_id)
        left join own_stocks using (load_id)
        group by year, debtor_code
    )

select
    year,
    debtor_code,
    creditor_code,
    sum(service_usd_mn) filter (where item like '%principal') as principal_usd_mn,
    sum(service_usd_mn) filter (where item like '%interest') as interest_usd_mn,
    if(lacking.year is null, sum(service_usd_mn), null) as service_usd_mn,
    coalesce(year > debtors.last_possible_stock, false)
    or year > coalesce(last_stocks.last_year, (select max(last_year) from spans)) as is_scheduled
from cells
inner join debtors using (year, debtor_code)
left join last_stocks using (debtor_code)
left join lacking using (year, debtor_code)
where outcome = 'kept' or (creditor_code = 'WLD' and lacking.year is null and debtors.has_creditors)
group by year, debtor_code, creditor_code, lacking.year, is_scheduled
order by year, debtor_code, creditor_code
