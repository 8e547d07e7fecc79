with
    cells as (
        select *
        from {{ ref("stg_world_bank__public_debt") }}
        where
            debtor_kind = 'country'
            and debt_usd_mn is not null
            and outcome not in ('doubted load', 'superseded')
    ),

    series as (
        select
            year,
            debtor_code,
            item,
            max(debt_usd_mn) filter (where creditor_code = 'WLD') as total,
            sum(if(creditor_code = 'WLD', 0, debt_usd_mn)) as listed
        from cells
        group by year, debtor_code, item
    ),

    debtors as (
        select
            year,
            debtor_code,
            case
                when bool_or(total is null)
                then 'no total'
                when sum(listed) > 1.01 * sum(total)
                then 'creditors exceed total'
                when sum(listed) < sum(total) / 2
                then 'few creditors'
            end as flaw
        from series
        group by year, debtor_code
    ),

    amounts as (
        select
            year,
            debtor_code,
            item,
            case
                when creditor_code = 'IDSBND'
                then 'bondholders'
                when creditor_kind in ('country', 'multilateral') and creditor_code != debtor_code
                then creditor_kind
                else 'unnamed'
            end as kind,
            creditor_code,
            debt_usd_mn
        from cells
        where creditor_code != 'WLD'
        union all
        select year, debtor_code, item, 'unnamed', null, total - listed
        from series
        where {{ is_material("total - listed", "0") }}
    )

select
    year,
    debtor_code as country_code,
    item,
    amounts.kind as creditor_kind,
    case
        when amounts.kind = 'unnamed'
        then 'unnamed'
        -- One bank has had two codes.
        when amounts.creditor_code = 'IDS894'
        then 'IDS910'
        else amounts.creditor_code
    end as area_code,
    sum(amounts.debt_usd_mn) as debt_usd_mn,
    debtors.flaw
from amounts
inner join debtors using (year, debtor_code)
group by all
order by year, country_code, area_code, item
