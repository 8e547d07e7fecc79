with
    published as (select * from {{ ref("int_pair_values") }}),

    positive as (select * from published where amount_usd_mn > 0),

    reporting as (select distinct dataset, period, year, ends_at, creditor_code from published),

    known_pairs as (select distinct dataset, creditor_code, country_code from positive),

    gaps as (
        select *
        from reporting
        inner join known_pairs using (dataset, creditor_code)
        anti join published using (dataset, period, creditor_code, country_code)
    ),

    -- The nearest positive value on each side.
    candidates as (
        select
            gaps.*,
            later.period as nearest_period,
            later.amount_usd_mn,
            gaps.ends_at - later.ends_at as years_back
        from gaps
        asof join
            positive as later
            on gaps.dataset = later.dataset
            and gaps.creditor_code = later.creditor_code
            and gaps.country_code = later.country_code
            and gaps.ends_at < later.ends_at
        union all
        select gaps.*, positive.period, positive.amount_usd_mn, gaps.ends_at - positive.ends_at
        from gaps
        asof join positive using (dataset, creditor_code, country_code, ends_at)
    ),

    -- Bank claims and securities count together, as they do in the score.
    owed as (
        select period, country_code, sum(amount_usd_mn) as published_usd_mn
        from positive
        group by period, country_code
    )

select
    dataset,
    period,
    year,
    creditor_code,
    country_code,
    amount_usd_mn as nearest_usd_mn,
    nearest_period,
    abs(years_back) as years_away,
    amount_usd_mn > 0.05 * coalesce(owed.published_usd_mn, 0) as is_notable,
    {{ data_origin() }} as data_origin
from candidates
left join owed using (period, country_code)
qualify
    row_number() over (
        partition by dataset, period, creditor_code, country_code
        order by years_away, nearest_period
    )
    = 1
order by dataset, period, creditor_code, country_code
