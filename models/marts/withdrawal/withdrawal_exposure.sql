with
    members as (select * from {{ ref("int_creditor_members") }}),

    debtors as (select * from {{ ref("int_debtor_means") }}),

    positions as (select * rename(creditor_code as member_code) from {{ ref("broad_creditors") }}),

    -- A year's row has the payments of the next.
    service as (
        select
            year - 1 as year,
            debtor_code as country_code,
            creditor_code as member_code,
            service_usd_mn,
            is_scheduled
        from {{ ref("int_debt_service") }}
    ),

    held as (
        select
            year,
            positions.country_code,
            members.creditor_code,
            sum(positions.total_usd_mn) as held_usd_mn,
            {% for channel in ["banking", "portfolio", "public_loans"] %}
                sum(positions.{{ channel }}_usd_mn) as {{ channel }}_usd_mn,
            {% endfor %}
        from positions
        inner join members using (year, member_code)
        group by all
    ),

    held_back as (
        select
            year,
            positions.member_code as country_code,
            members.creditor_code,
            sum(positions.total_usd_mn) as held_back_usd_mn
        from positions
        inner join
            (select * rename(member_code as country_code) from members) as members using (
                year, country_code
            )
        group by all
    ),

    listed as (
        select
            year,
            service.country_code,
            members.creditor_code,
            sum(service.service_usd_mn) as due_usd_mn,
            count(service.service_usd_mn) as member_count
        from service
        inner join members using (year, member_code)
        group by all
    ),

    -- A creditor that is not listed is due nothing, unless most of the payments have no name.
    totals as (
        select
            year,
            country_code,
            bool_or(is_scheduled) as is_scheduled,
            max(service_usd_mn) filter (where member_code = 'WLD') as total_usd_mn,
            if(
                sum(if(member_code = 'WLD', 0, service_usd_mn)) >= total_usd_mn / 2, 0, null
            ) as if_not_listed
        from service
        group by year, country_code
    ),

    sizes as (
        select
            members.year,
            members.creditor_code,
            count(*) as member_count,
            count(*) - count(debtors.gdp_usd_mn) as members_without_gdp,
            sum(debtors.gdp_usd_mn) as gdp_usd_mn
        from members
        inner join
            debtors on members.year = debtors.year and members.member_code = debtors.country_code
        group by all
    ),

    pairs as (
        select
            year,
            country_code,
            creditor_code,
            held.* exclude (year, country_code, creditor_code),
            -- A group counts without the debtor itself.
            itself.country_code is not null as is_member,
            coalesce(listed.due_usd_mn, 0) != 0 as has_payment,
            case
                when totals.total_usd_mn is not null
                then coalesce(listed.due_usd_mn, totals.if_not_listed)
                when listed.member_count = sizes.member_count - is_member::integer
                then listed.due_usd_mn
            end as due,
            if(due is null, null, totals.is_scheduled) as is_scheduled,
            case
                when sizes.members_without_gdp = (is_member and debtors.gdp_usd_mn is null)::integer
                then sizes.gdp_usd_mn - if(is_member, coalesce(debtors.gdp_usd_mn, 0), 0)
            end as creditor_gdp_usd_mn
        from held
        full join listed using (year, country_code, creditor_code)
        inner join sizes using (year, creditor_code)
        inner join debtors using (year, country_code)
        left join totals using (year, country_code)
        left join
            (select * rename(member_code as country_code) from members) as itself using (
                year, country_code, creditor_code
            )
    )

select
    year,
    country_code,
    creditor_code,
    pairs.held_usd_mn,
    pairs.banking_usd_mn,
    pairs.portfolio_usd_mn,
    pairs.public_loans_usd_mn,
    pairs.held_usd_mn / debtors.external_debt_usd_mn as share_of_external_debt,
    pairs.held_usd_mn / debtors.gdp_usd_mn as share_of_gdp,
    pairs.due as due_usd_mn,
    pairs.is_scheduled,
    debtors.reserves_usd_mn,
    debtors.reserves_source,
    debtors.reserves_year,
    pairs.held_usd_mn / debtors.reserves_usd_mn as held_to_reserves,
    pairs.due / debtors.reserves_usd_mn as due_to_reserves,
    pairs.held_usd_mn / pairs.creditor_gdp_usd_mn as creditor_share_of_gdp,
    held_back.held_back_usd_mn,
    pairs.is_member,
    debtors.issues_reserve_currency,
    debtors.is_ship_registry,
    debtors.is_financial_centre,
    debtors.pools_reserves,
    debtors.is_advanced,
    debtors.debtor_class,
    row_number() over (
        partition by year, creditor_code, debtors.debtor_class
        order by
            case
                when debtors.debtor_class = 'reserves known'
                then coalesce(held_to_reserves, due_to_reserves)
                when debtors.debtor_class != 'centre or registry'
                then share_of_gdp
            end desc nulls last,
            coalesce(pairs.held_usd_mn, pairs.due) desc,
            country_code
    ) as rank_in_class,
    {{ data_origin() }} as data_origin
from pairs
inner join debtors using (year, country_code)
left join held_back using (year, country_code, creditor_code)
where pairs.held_usd_mn is not null or pairs.has_payment
order by year, creditor_code, country_code
