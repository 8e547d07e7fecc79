{% set sums %}
    {{ steady_sum("start_usd_mn") }} as start_usd_mn, {{ steady_sum("end_usd_mn") }} as end_usd_mn
{% endset %}

with
    pairs as ({{ matched_pairs(4) }}),

    claims as (select *, country_code as borrower_code from {{ ref("int_borrower_claims") }}),

    main as (select *, country_code as borrower_code from {{ ref("int_main_lenders") }}),

    -- Each quarter belongs to the windows that start in the four quarters before it.
    steps as (
        select country_code, is_jump, period, {{ quarter_number("period") }} - back as quarter
        from {{ ref("lender_growth") }}
        cross join (values (1), (2), (3), (4)) as offsets(back)
    ),

    jumps as (select distinct quarter, country_code as lender_code from steps where is_jump),

    checked as (select quarter from steps group by quarter having count(distinct period) = 4),

    lenders as (select period, lender_code, {{ sums }} from pairs group by period, lender_code),

    borrowers as (
        select period, end_period, borrower_code, {{ sums }}
        from pairs
        group by period, end_period, borrower_code
    ),

    world as (select period, {{ sums }} from borrowers group by period),

    windows as (
        select
            borrowers.*,
            claims.claims_usd_mn,
            claims.size_class,
            {{ quarter_number("period") }} as quarter,
            borrowers.start_usd_mn / claims.claims_usd_mn as matched_share,
            matched_share >= 0.9 as is_well_matched,
            borrowers.end_usd_mn / borrowers.start_usd_mn - 1 as growth,
            {{ growth_without("world", "borrowers") }} as common_part
        from borrowers
        inner join world using (period)
        inner join claims using (period, borrower_code)
    ),

    weighted as (
        select
            period,
            borrower_code,
            lender_code,
            pairs.start_usd_mn / windows.start_usd_mn as weight,
            coalesce({{ growth_without("lenders", "pairs") }}, windows.common_part) as elsewhere,
            jumps.lender_code is not null as has_jumped
        from pairs
        inner join lenders using (period, lender_code)
        inner join windows using (period, borrower_code)
        left join jumps using (quarter, lender_code)
    ),

    its_lenders as (
        select
            period,
            borrower_code,
            {{ steady_sum("weight * elsewhere") }} as growth_elsewhere,
            {{ steady_sum("weight") }} filter (where has_jumped)
            / {{ steady_sum("weight") }} as jump_share,
            string_agg(lender_code, ', ' order by weight desc, lender_code) filter (
                where has_jumped
            ) as jumping_lenders
        from weighted
        group by period, borrower_code
    )

select
    windows.period,
    windows.end_period,
    windows.borrower_code as country_code,
    windows.claims_usd_mn,
    windows.size_class,
    windows.matched_share,
    windows.growth,
    windows.common_part,
    its_lenders.growth_elsewhere - windows.common_part as lender_part,
    windows.growth - its_lenders.growth_elsewhere as borrower_part,
    coalesce(its_lenders.jump_share, if(checked.quarter is not null, 0, null)) as jump_share,
    its_lenders.jumping_lenders,
    case
        when its_lenders.jump_share >= 0.1 then true when checked.quarter is not null then false
    end as has_reporting_jump,
    windows.is_well_matched and windows.size_class is not null as is_counted,
    not windows.is_well_matched as has_low_matched_share,
    case
        when its_lenders.jump_share >= 0.5 then true when checked.quarter is not null then false
    end as is_mostly_jump,
    main.lender_code as main_lender_code,
    main.quarter as main_lender_quarter,
    main.start_usd_mn as main_lender_start_usd_mn,
    main.end_usd_mn as main_lender_end_usd_mn,
    {{ data_origin() }} as data_origin
from windows
inner join its_lenders using (period, borrower_code)
left join checked using (quarter)
left join main using (period, borrower_code)
order by windows.period, windows.borrower_code
