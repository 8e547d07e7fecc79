with
    landed as (
        {% for table in audited_tables() %}
            select
                load_id,
                sum(value * 10 ^ unit_multiplier) / 1e6 as usd_mn,
                sum(abs(value) * 10 ^ unit_multiplier) / 1e6 as gross
            from {{ source("raw", table) }}
            where not ends_with(item, '_national')
            group by load_id
            {% if not loop.last %}
                union all
            {% endif %}
        {% endfor %}
    ),

    audited as (
        select load_id, sum(amount_usd_mn) as usd_mn from {{ ref("load_audit") }} group by load_id
    )

select load_id, landed.usd_mn as raw_usd_mn, audited.usd_mn as audited_usd_mn
from landed
left join audited using (load_id)
where
    abs(coalesce(landed.usd_mn, 0) - coalesce(audited.usd_mn, 0)) > 1e-9 * coalesce(landed.gross, 0)
