with
    settings as (select * from {{ ref("int_scenario_settings") }}),

    shocks as (select * from {{ ref("scenario_shocks") }}),

    claims as (select * from {{ ref("int_bank_claims") }} where claims_usd_mn is not null),

    reached as (
        select scenario, country_code, sector, unnest(targets) as target
        from {{ ref("int_scenario_loss_rates") }}
    ),

    claims_by_shock as (
        select
            scenario,
            shocks.target,
            shocks.sector,
            shocks.loss_rate,
            settings.period,
            count(reached.country_code) as countries,
            count(
                case
                    shocks.sector
                    when 'banks'
                    then claims.claims_on_banks_usd_mn
                    when 'officials'
                    then claims.claims_on_officials_usd_mn
                    when 'private'
                    then claims.claims_on_private_usd_mn
                end
            ) as sector_claims
        from settings
        inner join shocks using (scenario)
        left join reached using (scenario, target, sector)
        left join
            claims
            on settings.period = claims.period
            and reached.country_code = claims.borrower_code
        group by all
    ),

    checked as (
        select
            scenario,
            case
                when period not in (select period from claims)
                then 'No guarantor-basis claims are loaded for ' || period || '.'
                when not (minimum_capital_ratio > 0 and minimum_capital_ratio <= 1)
                then 'The minimum capital ratio must be above 0 and at most 1.'
                when not (fire_sale_discount >= 0 and fire_sale_discount < 1)
                then 'The fire-sale discount must be at least 0 and below 1.'
                when funding_not_replaced not between 0 and 1
                then 'The share of funding not replaced must be from 0 to 1.'
                when interbank_share not between 0 and 1
                then 'The interbank share must be from 0 to 1.'
            end as problem
        from settings
        union all
        select
            scenario,
            case
                when countries = 0
                then concat(target, ' is neither a country code nor a group.')
                when not coalesce(loss_rate between 0 and 1, false)
                then 'The loss rate on ' || target || ' must be from 0 to 1.'
                when sector not in ('all', 'banks', 'officials', 'private')
                then sector || ' is not a sector: use all, banks, officials or private.'
                when sector != 'all' and sector_claims = 0 and period in (select period from claims)
                then
                    concat(
                        'Claims on the sector ',
                        sector,
                        ' of ',
                        target,
                        ' are not loaded for ',
                        period,
                        '.'
                    )
            end
        from claims_by_shock
    )

select scenario, problem
from checked
where problem is not null
order by scenario, problem
