with recursive
    settings as (select * from {{ ref("int_scenario_settings") }}),

    lenders as materialized(
        select
            scenario,
            lenders.country_code,
            lenders.tier1_usd_mn,
            lenders.direct_loss_usd_mn,
            lenders.total_assets_usd_mn,
            settings.funding_not_replaced,
            settings.fire_sale_discount,
            -- A lender that starts below the minimum defends the ratio it has.
            least(
                settings.minimum_capital_ratio * lenders.rwa_usd_mn, lenders.tier1_usd_mn
            ) as required_usd_mn
        from {{ ref("int_scenario_lenders") }} as lenders
        inner join settings using (scenario)
        where lenders.can_react
    ),

    funding as materialized(
        select scenario, lender_code as country_code, borrower_code, interbank_usd_mn
        from {{ ref("int_scenario_claims") }}
        where borrower_code in (select country_code from lenders)
    ),

    rounds as (
        select
            scenario,
            0 as round,
            country_code,
            0::double as withdrawn,
            0::double as sold,
            tier1_usd_mn as capital,
            0::double as deleveraging,
            1::double as step
        from lenders

        union all

        (
            with
                unsettled as (
                    select *
                    from rounds
                    qualify
                        max(step) over (partition by scenario) > 1e-13
                        and round < {{ var("scenario_max_rounds") | int }}
                ),

                withdrawals as (
                    select
                        scenario,
                        funding.borrower_code as country_code,
                        sum(
                            unsettled.deleveraging * funding.interbank_usd_mn
                            order by unsettled.country_code
                        ) as usd_mn
                    from unsettled
                    inner join funding using (scenario, country_code)
                    group by scenario, funding.borrower_code
                )

            select
                scenario,
                unsettled.round + 1,
                country_code,
                coalesce(withdrawals.usd_mn, 0) as next_withdrawn,
                funding_not_replaced * next_withdrawn / (1 - fire_sale_discount) as next_sold,
                tier1_usd_mn - direct_loss_usd_mn - fire_sale_discount * next_sold as next_capital,
                least(
                    greatest(
                        1 - next_capital / required_usd_mn, next_sold / total_assets_usd_mn, 0
                    ),
                    1
                ) as next_deleveraging,
                next_deleveraging - unsettled.deleveraging
            from unsettled
            inner join lenders using (scenario, country_code)
            left join withdrawals using (scenario, country_code)
        )
    )

select
    scenario,
    round,
    country_code,
    withdrawn as funding_withdrawn_usd_mn,
    sold as assets_sold_usd_mn,
    capital as capital_usd_mn,
    if(
        round = {{ var("scenario_max_rounds") | int }} and step > 1e-13,
        error('The scenario ' || scenario || ' has not converged after ' || round || ' rounds.'),
        deleveraging
    ) as deleveraging,
    {{ data_origin() }} as data_origin
from rounds
where round > 0
order by scenario, round, country_code
