with
    coverage as (select * from {{ ref("int_group_coverage") }}),

    creditors as (
        select
            year,
            group_code,
            creditor_code,
            {% for channel in ["banking", "portfolio", "public_loans"] %}
                {{ of_channel(channel, "position_usd_mn") }} as {{ channel }}_usd_mn,
            {% endfor %}
            sum(position_usd_mn order by channel) as total_usd_mn
        from {{ ref("int_group_positions") }}
        where is_outside
        group by year, group_code, creditor_code
    )

select
    creditors.*,
    creditors.total_usd_mn / sum(creditors.total_usd_mn) over debtor as share,
    rank() over (debtor order by creditors.total_usd_mn desc) as rank,
    creditors.total_usd_mn / coverage.gdp_usd_mn as share_of_gdp,
    {{ data_origin() }} as data_origin
from creditors
inner join coverage using (year, group_code)
window debtor as (partition by year, group_code)
order by year, group_code, creditors.creditor_code
