with
    debts as (select * from {{ ref("int_external_debt") }}),

    overlaps_known as (select * from {{ ref("int_channel_overlap") }}),

    public_debt as (select * from {{ ref("int_public_debt") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    -- A total that is carried forward is left out, as over time it would read as no change.
    own_totals as (
        select
            year,
            country_code,
            debts.external_debt_usd_mn / inputs.gdp_usd_mn as external_debt_to_gdp,
            debts.source
            != lag(debts.source) over (partition by country_code order by year) as has_source_break
        from debts
        left join inputs using (year, country_code)
        where debts.source_year = year
    ),

    named as (
        select
            year,
            country_code,
            sum(position_usd_mn) filter (where channel != 'public_loans') as in_score_usd_mn,
            sum(position_usd_mn) filter (where channel = 'public_loans') as public_loans_usd_mn,
            sum(position_usd_mn) as named_usd_mn
        from {{ ref("int_broad_positions") }}
        group by year, country_code
    ),

    governments as (
        select
            year,
            country_code,
            flaw,
            sum(debt_usd_mn) filter (where creditor_kind = 'multilateral') as multilateral_usd_mn,
            sum(debt_usd_mn) filter (where creditor_kind = 'bondholders') as bondholders_usd_mn,
            sum(debt_usd_mn) as public_debt_usd_mn
        from public_debt
        group by year, country_code, flaw
    ),

    loaded as (select year, list(distinct item) as items from public_debt group by year),

    -- Only an order of size is judged by it, so the nearest year's will do.
    sizes as (
        select
            named.year,
            country_code,
            first(gdp_usd_mn order by abs(inputs.year - named.year), inputs.year) as gdp_usd_mn
        from named
        inner join inputs using (country_code)
        semi join {{ ref("financial_centres") }} using (country_code)
        where gdp_usd_mn is not null
        group by named.year, country_code
    )

select
    year,
    country_code,
    debts.external_debt_usd_mn,
    debts.source as external_debt_source,
    debts.source_year as external_debt_year,
    named.in_score_usd_mn,
    named.public_loans_usd_mn,
    named.named_usd_mn,
    governments.multilateral_usd_mn,
    list_sum([named.named_usd_mn, governments.multilateral_usd_mn]) as all_named_usd_mn,
    -- `greatest` would take an unknown total for 0.
    debts.external_debt_usd_mn
    - least(coalesce(all_named_usd_mn, 0), debts.external_debt_usd_mn) as unnamed_usd_mn,
    named.in_score_usd_mn / debts.external_debt_usd_mn as share_in_score,
    named.named_usd_mn / debts.external_debt_usd_mn as share_in_broad_score,
    all_named_usd_mn / debts.external_debt_usd_mn as share_named,
    {{ is_narrow("share_in_score") }} as is_narrow,
    share_in_score > 1 as score_exceeds_debt,
    share_named > 1 as named_exceeds_debt,
    overlaps_known.overlap_usd_mn,
    (named.in_score_usd_mn - overlaps_known.overlap_usd_mn)
    / debts.external_debt_usd_mn as net_share_in_score,
    (named.named_usd_mn - overlaps_known.overlap_usd_mn)
    / debts.external_debt_usd_mn as net_share_in_broad_score,
    (all_named_usd_mn - overlaps_known.overlap_usd_mn)
    / debts.external_debt_usd_mn as net_share_named,
    if(
        governments.flaw in ('no total', 'creditors exceed total'),
        null,
        governments.public_debt_usd_mn
    ) as public_debt_usd_mn,
    governments.bondholders_usd_mn,
    case
        when loaded.items is null
        then 'not loaded'
        when governments.public_debt_usd_mn is null
        then 'not covered'
        when named.public_loans_usd_mn is null
        then coalesce(governments.flaw, 'no creditor country')
    end as no_public_loans_reason,
    nullif(
        array_to_string(
            list_filter(
                ['bilateral', 'multilateral', 'bonds', 'commercial_banks', 'other_private'],
                lambda item: not list_contains(loaded.items, item)
            ),
            ', '
        ),
        ''
    ) as ids_series_missing,
    {{ is_material("all_named_usd_mn - debts.external_debt_usd_mn", "0") }} as is_total_exceeded,
    is_total_exceeded and coalesce(net_share_named, share_named) > 1 as net_named_exceeds_debt,
    case
        when named.public_loans_usd_mn is not null
        then 'broad_score'
        when named.in_score_usd_mn is not null
        then 'score'
    end as widest_measure,
    if(
        country_code in (select country_code from {{ ref("financial_centres") }})
        and named.named_usd_mn > coalesce(sizes.gdp_usd_mn, 0),
        1 - coalesce(sizes.gdp_usd_mn, 0) / named.named_usd_mn,
        null
    ) as conduit_share,
    own_totals.external_debt_to_gdp,
    own_totals.has_source_break,
    {{ data_origin() }} as data_origin
from debts
left join named using (year, country_code)
left join governments using (year, country_code)
left join overlaps_known using (year, country_code)
left join own_totals using (year, country_code)
left join sizes using (year, country_code)
left join loaded using (year)
order by year, country_code
