{% set asked = var("network_periods") %}
{% set asked = asked.split(",") if asked is string else asked %}

with
    loaded as (
        select distinct period, year
        from {{ ref("int_bank_claims") }}
        where claims_usd_mn is not null
    ),

    asked as (
        select
            upper(
                trim(unnest([{% for period in asked %}{{ text_literal(period) }}, {% endfor %}]))
            ) as period
    ),

    periods as (
        select period
        from loaded
        where 'ALL' in (select period from asked)
        union
        select max(period)
        from loaded
        having 'LATEST' in (select period from asked) and count(*) > 0
        union
        select period
        from asked
        where period not in ('ALL', 'LATEST')
    )

select
    period,
    loaded.year,
    {{ text_literal(var("key_borrower_quota")) }}::double as quota_share,
    {{ text_literal(var("key_borrower_quota_basis")) }} as quota_basis,
    {{ text_literal(var("key_borrower_weight_by_probability")) }}::boolean
    as is_probability_weighted
from periods
left join loaded using (period)
order by period
