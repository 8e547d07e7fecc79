with
    claims as (
        select *
        from {{ ref("int_bank_claims_filled") }}
        where
            claims_usd_mn is not null
            and (not is_filled or {{ text_literal(var("fill_missing_pairs")) }}::boolean)
    ),

    settings as (select * from {{ ref("int_network_settings") }}),

    countries as (select * from {{ ref("countries") }}),

    -- Read only where they are used, so that a new probability leaves the networks alone.
    inputs as (
        {% if var("key_borrower_weight_by_probability") is false %}
            select 0 as year, '' as country_code, null::double as crisis_probability where false
        {% else %}select * from {{ ref("country_risk_inputs") }}
        {% endif %}
    ),

    members as (
        select 'eu' as network, country_code
        from countries
        where is_eu27
        union all
        select 'eu28', country_code
        from countries
        where is_eu27 or country_code = 'GB'
        union all
        select 'world', country_code
        from countries
    )

select
    lenders.network,
    claims.period,
    claims.lender_code,
    claims.borrower_code,
    claims.claims_usd_mn as amount_usd_mn,
    claims.claims_usd_mn
    * if(settings.is_probability_weighted, inputs.crisis_probability, 1) as weight,
    claims.is_filled,
    {{ data_origin() }} as data_origin
from claims
inner join settings on claims.period = settings.period
inner join members as lenders on claims.lender_code = lenders.country_code
inner join
    members as borrowers
    on claims.borrower_code = borrowers.country_code
    and lenders.network = borrowers.network
left join inputs on claims.year = inputs.year and claims.borrower_code = inputs.country_code
order by lenders.network, claims.period, claims.lender_code, claims.borrower_code
