{% set series = ["bilateral", "multilateral", "bonds", "commercial_banks", "other_private"] %}

with
    countries as (select * from {{ ref("countries") }}),

    institutions as (select * from {{ ref("area_codes") }} where kind = 'multilateral'),

    creditors as (
        select
            year,
            country_code,
            area_code,
            creditor_kind,
            flaw,
            {% for item in series %}
                sum(debt_usd_mn) filter (where item = '{{ item }}') as {{ item }}_usd_mn,
            {% endfor %}
            sum(debt_usd_mn) as total_usd_mn
        from {{ ref("int_public_debt") }}
        group by all
    )

select
    creditors.year,
    creditors.country_code,
    replace(creditors.area_code, 'IDS', '') as creditor_code,
    creditors.creditor_kind,
    case
        creditors.creditor_kind
        when 'bondholders'
        then 'Bondholders'
        when 'unnamed'
        then 'Unnamed lenders'
        else coalesce(countries.name, institutions.note)
    end as creditor_name,
    {% for item in series %} creditors.{{ item }}_usd_mn, {% endfor %}
    creditors.total_usd_mn,
    if(
        creditors.flaw in ('no total', 'creditors exceed total'),
        null,
        creditors.total_usd_mn
    ) / nullif(
        sum(creditors.total_usd_mn) over (partition by creditors.year, creditors.country_code), 0
    ) as share,
    {{ data_origin() }} as data_origin
from creditors
left join countries on creditors.area_code = countries.country_code
left join institutions on creditors.area_code = institutions.code
order by creditors.year, creditors.country_code, creditor_code
