with
    edges as (select * from {{ ref("network_edges") }}),

    settings as (select * from {{ ref("int_network_settings") }}),

    -- Read only where it is used, so that new inputs leave the networks alone.
    capital as (
        {% if var("key_borrower_quota_basis") == "loans" %}
            select '' as period, '' as country_code, null::double as tier1_usd_mn where false
        {% else %}select * from {{ ref("int_bank_capital") }}
        {% endif %}
    ),

    lenders as (
        select
            network,
            period,
            lender_code,
            sum(weight) as total_weight,
            count(*) filter (where weight is null) as loans_without_probability,
            {{ share_where("amount_usd_mn", "is_filled") }} as filled_share
        from edges
        group by network, period, lender_code
    )

select
    lenders.network,
    lenders.period,
    lenders.lender_code,
    lenders.total_weight,
    lenders.loans_without_probability,
    if(settings.quota_basis = 'loans', settings.quota_share, null) as quota_share,
    if(
        settings.quota_basis = 'tier1', settings.quota_share * capital.tier1_usd_mn, null
    ) as quota_amount,
    lenders.filled_share
from lenders
inner join settings on lenders.period = settings.period
left join capital on lenders.period = capital.period and lenders.lender_code = capital.country_code
order by lenders.network, lenders.period, lenders.lender_code
