with
    debts as (select * from {{ ref("debt_coverage") }}),

    creditors as (
        select
            *,
            row_number() over (partition by year, country_code order by rank, creditor_code) as nth
        from {{ ref("broad_creditors") }}
    ),

    names as (select country_code as creditor_code, name from {{ ref("countries") }}),

    holders as (
        select
            year,
            country_code,
            least(nth, 6) as place,
            if(place < 6, 'country', 'other countries') as holder_kind,
            if(place < 6, max(creditor_code), null) as creditor_code,
            case
                when place < 6
                then max(names.name)
                when count(*) = 1
                then '1 other country'
                else count(*) || ' other countries'
            end as holder,
            sum(total_usd_mn order by nth) as held_usd_mn
        from creditors
        inner join names using (creditor_code)
        group by year, country_code, place
        union all
        select
            year, country_code, 7, 'multilateral', null, 'Multilateral lenders', multilateral_usd_mn
        from debts
        union all
        select year, country_code, 8, 'unnamed', null, 'No named holder', unnamed_usd_mn
        from debts
    )

select
    year,
    country_code,
    holders.place,
    holders.holder_kind,
    holders.creditor_code,
    holders.holder,
    holders.held_usd_mn,
    holders.held_usd_mn / sum(holders.held_usd_mn) over (partition by year, country_code) as share,
    debts.external_debt_usd_mn is not null
    and debts.is_total_exceeded is not true as is_share_of_debt,
    {{ data_origin() }} as data_origin
from holders
inner join debts using (year, country_code)
where holders.place < 8 and holders.held_usd_mn > 0 or {{ is_material("holders.held_usd_mn", "0") }}
order by year, country_code, holders.place
