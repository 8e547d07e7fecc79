with
    settings as (select * from {{ ref("int_input_settings") }}),

    pairs as (select * from {{ ref("int_bank_pairs") }} where is_reported),

    trade as (select * from {{ ref("stg_imf__trade_flows") }} where outcome = 'kept'),

    published as (
        select
            year,
            country_code,
            case
                item
                when 'rating'
                then 'crisis_probability'
                when 'credit_to_gdp'
                then 'domestic_credit'
                else item
            end as input,
            source,
            period
        from {{ ref("int_public_inputs") }}
        union all
        select year, country_code, 'capital', 'imf_fsi', period
        from {{ ref("bank_soundness") }}
        where tier1_usd_mn is not null and doubt is null
        union all
        select year, country_code, 'capital', 'bis_equity', period
        from {{ ref("bank_balance_sheets") }}
        where equity_usd_mn is not null and is_equity_credible is not false
    ),

    yearly_needs as (
        select
            year,
            unnest([lender_code, borrower_code]) as country_code,
            'crisis_probability' as input
        from pairs
        union
        select year, unnest([country_code, partner_code]), 'crisis_probability'
        from trade
        union
        select year, borrower_code, 'domestic_credit'
        from pairs
        union
        select year, borrower_code, 'deposits_to_loans'
        from pairs
        where
            own_deposits_to_loans is null
            and if(has_own_claims, local_claims_usd_mn, local_currency_claims_usd_mn) is not null
    ),

    chosen as (
        select
            year,
            country_code,
            if(
                input in ('credit_to_gdp', 'domestic_credit_usd_mn'), 'domestic_credit', input
            ) as input,
            source
        from {{ ref("int_chosen_inputs") }}
    ),

    -- What the results of each year ask for, and the source that they get it from, if any.
    needs as (
        select year, country_code, input, chosen.source as served_by
        from yearly_needs
        left join chosen using (year, country_code, input)
        union
        select lenders.year, country_code, 'capital', capital.capital_source
        from (select distinct period, year, lender_code as country_code from pairs) as lenders
        left join {{ ref("int_capital_inputs") }} as capital using (period, country_code)
    ),

    expired as (
        select
            needs.year,
            country_code,
            input,
            published.source,
            published.period as last_period,
            needs.served_by as replaced_by,
            case
                when input = 'capital' and replaced_by is not null
                then 'equity stands in for Tier 1 capital, and there are no risk-weighted assets'
                when replaced_by is not null
                then 'the World Bank''s ratio stands in for the IMF''s'
                when input = 'capital'
                then 'the banks have no indicator against capital, and cannot react in a scenario'
                when input = 'crisis_probability'
                then 'partners'' indicators leave that exposure out'
                when input = 'domestic_credit'
                then 'there is no indicator against domestic credit'
                else 'local claims count in full, as if no local deposits funded them'
            end as effect,
            needs.year - published.year <= settings.max_age_years + 2 as is_recent,
            needs.is_latest
        from (select *, year = max(year) over (partition by input) as is_latest from needs) as needs
        inner join published using (country_code, input)
        cross join settings
        where
            needs.year - published.year > settings.max_age_years
            -- The IMF's figures come before the other public ones, so their end changes a result
            -- too.
            and (
                needs.served_by is null
                or (
                    published.source = 'imf_fsi'
                    and needs.served_by in ('bis_equity', 'world_bank_credit_to_deposits')
                )
            )
        qualify
            row_number() over (
                partition by needs.year, country_code, input
                order by needs.served_by nulls first, published.period desc, published.source
            )
            = 1
    ),

    amounts as (
        select
            year,
            unnest(['lent', 'borrowed']) as measure,
            unnest([lender_code, borrower_code]) as country_code,
            coalesce(
                claims_usd_mn, cross_border_claims_usd_mn, local_claims_usd_mn
            ) as amount_usd_mn
        from pairs
        union all
        select year, 'traded', partner_code, amount_usd_mn
        from trade
    ),

    shares as (
        select
            year,
            country_code,
            sum(amount_usd_mn)
            / nullif(sum(sum(amount_usd_mn)) over (partition by year, measure), 0) as share
        from amounts
        group by year, measure, country_code
    ),

    -- A country counts by the largest of its shares of the year's lending, borrowing and trade.
    stakes as (select year, country_code, max(share) as stake from shares group by all)

select
    expired.* exclude (is_latest),
    is_recent
    and is_latest
    and {{ is_large_gap("sum(if(is_recent, coalesce(stake, 0), 0)) over alike") }} as is_notable,
    {{ data_origin() }} as data_origin
from expired
left join stakes using (year, country_code)
window alike as (partition by year, input)
order by year, country_code, input
