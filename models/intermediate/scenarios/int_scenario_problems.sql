{% set requirements = {
    "minimum_capital_ratio > 0 and minimum_capital_ratio <= 1":
        "The minimum capital ratio must be above 0 and at most 1.",
    "minimum_leverage_ratio > 0 and minimum_leverage_ratio <= 1":
        "The minimum leverage ratio must be above 0 and at most 1.",
    "fire_sale_discount >= 0 and fire_sale_discount < 1":
        "The fire-sale discount must be at least 0 and below 1.",
    "funding_not_replaced between 0 and 1":
        "The share of funding not replaced must be from 0 to 1.",
    "interbank_share between 0 and 1": "The interbank share must be from 0 to 1.",
    "loss_on_failed_banks between 0 and 1": "The loss on failed banks must be from 0 to 1.",
    "home_loss_share between 0 and 1": "The home loss share must be from 0 to 1.",
    "scenario_exposure in ('claims', 'downstream')": "The exposure must be claims or downstream.",
    "fill_missing_pairs is not null": "fill_missing_pairs must be true or false.",
} %}

with
    settings as (select * from {{ ref("int_scenario_settings") }}),

    shocks as (select * from {{ ref("int_scenario_shocks") }}),

    claims as (select * from {{ ref("int_bank_claims") }} where claims_usd_mn is not null),

    periods as (select distinct period from claims),

    countries as (select * from {{ ref("countries") }}),

    failures as (select * from {{ ref("int_scenario_failures") }}),

    without_lenders as (
        select scenario, target
        from (select *, unnest(targets) as target from failures where is_known)
        group by scenario, target
        having not bool_or(is_lender)
    ),

    unknown_parts as (
        select scenario, unnest(string_split(coalesce(target, ''), '+')) as part
        from shocks
        semi join settings using (scenario)
        except
        select scenario, code
        from settings
        cross join
            (
                select country_code as code
                from countries
                union
                select group_code
                from {{ ref("group_members") }}
            )
    ),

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
            if(trigger_code is null, scenario, 'every trigger') as scenario,
            unnest(
                [
                    {% for condition, problem in requirements.items() %}
                        if({{ condition }}, null, '{{ problem }}'),
                    {% endfor %}
                    if(
                        settings.scenario in (
                            select scenario
                            from shocks
                            union all
                            select scenario
                            from failures
                        ),
                        null,
                        'The scenario has neither a shock nor a failed country.'
                    )
                ]
            ) as problem
        from settings
        union all
        select
            scenario,
            if(
                country_code = 'False',
                'Write failed_countries as a list: [NO] for Norway, or [] for none.',
                'The failed country ' || country_code || ' is not one that findep knows.'
            )
        from failures
        where not is_known
        union all
        select scenario, part || ' is neither a country code nor a group.'
        from unknown_parts
        union all
        select
            scenario,
            case
                when not coalesce(loss_rate between 0 and 1, false)
                then 'The loss rate on ' || target || ' must be from 0 to 1.'
                when sector not in ('all', 'banks', 'officials', 'private')
                then sector || ' is not a sector: use all, banks, officials or private.'
            end
        from claims_by_shock
    ),

    -- These scenarios are sound, and wait for data.
    lacking as (
        select
            scenario,
            'No guarantor-basis claims are loaded for ' || period || '.' as problem,
            -- A wrong variable would take every scenario with it.
            period != {{ text_literal(var("scenario_period")) }} as is_left_out
        from settings
        anti join periods using (period)
        union all
        select
            scenario,
            format('Claims on the sector {} of {} are not loaded for {}.', sector, target, period),
            true
        from claims_by_shock
        semi join periods using (period)
        where sector in ('banks', 'officials', 'private') and countries > 0 and sector_claims = 0
        union all
        select
            scenario,
            format(
                '{} cannot be made to fail: its banks are not among the lenders of {}.',
                coalesce(countries.name, 'The group ' || target),
                period
            ),
            true
        from without_lenders
        inner join settings using (scenario)
        semi join periods using (period)
        left join countries on without_lenders.target = countries.country_code
        union all
        select scenario, format('The group {} has no members in {}.', target, left(period, 4)), true
        from claims_by_shock
        semi join periods using (period)
        anti join unknown_parts using (scenario)
        where countries = 0
        union all
        select scenario, 'No guarantor-basis claims are loaded.', true
        from {{ ref("int_user_scenarios") }}
        where not exists (from periods)
    )

select scenario, problem, false as is_left_out
from checked
where problem is not null
union
select *
from lacking
order by scenario, problem
