with
    scored as (
        select year, channel, country_code, creditor_code, position_usd_mn
        from {{ ref("creditor_shares") }}
    ),

    public_debt as (
        select year, country_code, area_code as creditor_code, item, debt_usd_mn
        from {{ ref("int_public_debt") }}
        where creditor_kind = 'country' and flaw is null
    ),

    banks as (select * from scored where channel = 'banking'),

    public_loans as (
        select
            year,
            'public_loans' as channel,
            country_code,
            creditor_code,
            sum(public_debt.debt_usd_mn) as position_usd_mn
        from public_debt
        left join banks using (year, country_code, creditor_code)
        where
            public_debt.item = 'bilateral'
            or (
                public_debt.item in ('commercial_banks', 'other_private')
                and banks.position_usd_mn is null
            )
        group by year, country_code, creditor_code
    )

select *
from scored
union all
select *
from public_loans
where position_usd_mn > 0
order by year, channel, country_code, creditor_code
