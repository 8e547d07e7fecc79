with
    risk_inputs as (select * from {{ ref("country_risk_inputs") }}),

    creditors as (
        select
            year,
            country_code,
            creditor_code,
            {% for channel in ["banking", "portfolio", "public_loans"] %}
                {{ of_channel(channel, "position_usd_mn") }} as {{ channel }}_usd_mn,
            {% endfor %}
            sum(position_usd_mn order by channel) as total_usd_mn
        from {{ ref("int_broad_positions") }}
        group by year, country_code, creditor_code
    )

select
    year,
    country_code,
    creditors.creditor_code,
    creditors.banking_usd_mn,
    creditors.portfolio_usd_mn,
    creditors.public_loans_usd_mn,
    creditors.total_usd_mn,
    creditors.total_usd_mn / sum(creditors.total_usd_mn) over debtor as share,
    rank() over (debtor order by creditors.total_usd_mn desc) as rank,
    risk_inputs.gdp_usd_mn,
    creditors.total_usd_mn / risk_inputs.gdp_usd_mn as share_of_gdp,
    {{ data_origin() }} as data_origin
from creditors
left join risk_inputs using (year, country_code)
window debtor as (partition by year, country_code)
order by year, country_code, creditors.creditor_code
