models:
  - name: claims_growth
    description: |
      One row per window and borrower: why foreign banks' claims on it moved. A *window* is a year from
      any quarter. Only *matched* pairs are compared, those with published claims at both ends, so a
      lender that starts or stops reporting is not read as a flow.

          growth        = Σ claims at the end / Σ claims at the start − 1
          common_part   = the same for all other borrowers together
          lender_part   = Σ w_i·g_i − common_part
          borrower_part = growth − common_part − lender_part

      w_i is lender i's share of the matched claims at the start, and g_i the growth of its claims on
      all other borrowers, or `common_part` if it names none. The three parts are null if no other
      borrower is loaded.

      {{ doc('record_dollars') }}
    data_tests:
      - unique_key:
          name: unique_key_claims_growth
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, borrower_code from (
              select *, left(period, 4)::integer * 4 + right(period, 1)::integer as quarter
              from {{ ref('int_bank_claims') }} where claims_usd_mn > 0 qualify count(*) over (
              partition by lender_code, borrower_code order by quarter
              range between 4 following and 4 following) > 0)
      - holds:
          name: the_parts_of_growth_add_up
          arguments:
            condition: >
              isfinite(growth) and growth > -1 and matched_share between 0 and 1
              and coalesce(jump_share, 0) between 0 and 1
              and coalesce(abs(common_part + lender_part + borrower_part - growth), 0)
              <= 1e-9 * (1 + abs(growth) + coalesce(abs(lender_part), 0))
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('record_window') }}"
      - name: end_period
        data_type: varchar
        description: The last quarter of the window.
      - name: country_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: claims_usd_mn
        data_type: double
        description: "{{ doc('record_claims') }}"
      - name: size_class
        data_type: varchar
        description: "{{ doc('record_size_class') }}"
      - name: matched_share
        data_type: double
        description: The part of those claims whose pair also has a value at the end.
      - name: growth
        data_type: double
        description: The growth of the matched claims over the window.
      - name: common_part
        data_type: double
        description: >
          The part that it shares with the world: the growth of claims on all others.
      - name: lender_part
        data_type: double
        description: The part that comes of its lenders growing faster or slower than the world.
      - name: borrower_part
        data_type: double
        description: The rest, which is particular to the country.
      - name: jump_share
        data_type: double
        description: >
          The share of the matched claims held by lenders that jump within the window, as
          `lender_growth` has it. If some of its quarters are not loaded, this is a lower limit, or
          null where no jump was seen.
      - name: jumping_lenders
        data_type: varchar
        description: Those lenders, the largest first.
      - name: has_reporting_jump
        data_type: boolean
        description: "{{ doc('record_has_reporting_jump') }}"
      - name: is_counted
        data_type: boolean
        description: >
          The window is part of the record behind `funding_at_risk` and `signal_record`: its
          `matched_share` is at least 0.9, and its claims at least USD 1 billion.
      - name: has_low_matched_share
        data_type: boolean
        description: >
          Under 0.9 of the claims is matched, so the growth may not be that of the whole.
      - name: is_mostly_jump
        data_type: boolean
        description: >
          Lenders with half or more of the matched claims jump, so neither the growth nor its split
          can be read as a flow. Null if that cannot be ruled out.
      - name: main_lender_code
        data_type: varchar
        description: >
          The lender behind the change, or null if there is none. {{ doc('record_main_lender') }}
      - name: main_lender_quarter
        data_type: varchar
        description: "{{ doc('record_main_lender_quarter') }}"
      - name: main_lender_start_usd_mn
        data_type: double
        description: "{{ doc('record_main_lender_start') }}"
      - name: main_lender_end_usd_mn
        data_type: double
        description: "{{ doc('record_main_lender_end') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: growth_splits_into_world_lenders_and_borrower
    description: >
      In 2020 SE lends to IT alone, and US is not matched. DE and SE jump inside that window, DE
      twice, and AT just outside either end. The other windows have one borrower. That of 2010 is at
      both limits, that of 2012 lacks a quarter, that of 2014 has all four, and that of 2018 has
      just too little matched.
    model: claims_growth
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn
          2020-Q1,AT,IT,512
          2020-Q1,DE,IT,256
          2020-Q1,SE,IT,256
          2020-Q1,US,IT,1024
          2020-Q1,AT,HU,1536
          2020-Q1,DE,HU,512
          2021-Q1,AT,IT,256
          2021-Q1,DE,IT,384
          2021-Q1,SE,IT,64
          2021-Q1,US,IT,
          2021-Q1,US,HU,77
          2021-Q1,AT,HU,1920
          2021-Q1,DE,HU,64
          2010-Q3,AT,IT,225
          2010-Q3,DE,IT,675
          2011-Q3,AT,IT,450
          2011-Q3,DE,IT,900
          2012-Q2,AT,CY,8
          2013-Q2,AT,CY,6
          2014-Q4,AT,LV,4
          2015-Q4,AT,LV,9
          2016-Q2,AT,EE,1
          2016-Q2,DE,EE,9
          2017-Q2,AT,EE,2
          2017-Q2,DE,EE,3
          2018-Q1,AT,PL,899
          2019-Q1,AT,PL,899
      - input: ref('int_borrower_claims')
        format: csv
        rows: |
          period,country_code,claims_usd_mn,size_class
          2020-Q1,IT,2048,a
          2020-Q1,HU,2048,b
          2021-Q1,HU,2061,c
          2010-Q3,IT,1000,d
          2012-Q2,CY,8,
          2014-Q4,LV,16,
          2016-Q2,EE,10,
          2018-Q1,PL,1000,e
      - input: ref('lender_growth')
        format: csv
        rows: |
          period,country_code,is_jump,growth
          2020-Q1,AT,true,0.5
          2020-Q2,DE,true,0.5
          2020-Q3,DE,true,0.5
          2020-Q4,AT,false,0
          2021-Q1,SE,true,-0.5
          2021-Q2,AT,true,0.5
          2011-Q1,AT,true,0.5
          2011-Q2,DE,true,0.5
          2012-Q3,AT,false,0
          2012-Q3,DE,false,0
          2012-Q4,AT,false,0
          2013-Q1,AT,false,0
          2015-Q1,AT,false,0
          2015-Q1,DE,true,0.5
          2015-Q2,AT,false,0
          2015-Q3,AT,false,0
          2015-Q4,AT,false,0
          2016-Q3,AT,true,0.5
      - input: ref('int_main_lenders')
        format: csv
        rows: |
          period,country_code,lender_code,quarter,start_usd_mn,end_usd_mn
          2020-Q1,IT,AT,2020-Q3,500,260
    expect:
      format: csv
      rows: |
        period,end_period,country_code,claims_usd_mn,size_class,matched_share,growth,common_part,lender_part,borrower_part,jump_share,jumping_lenders,has_reporting_jump,is_counted,has_low_matched_share,is_mostly_jump,main_lender_code,main_lender_quarter,main_lender_start_usd_mn,main_lender_end_usd_mn
        2020-Q1,2021-Q1,IT,2048,a,0.5,-0.3125,-0.03125,-0.0703125,-0.2109375,0.5,"DE, SE",true,false,true,true,AT,2020-Q3,500,260
        2020-Q1,2021-Q1,HU,2048,b,1,-0.03125,-0.3125,0.0625,0.21875,0.25,DE,true,true,false,false,,,,
        2010-Q3,2011-Q3,IT,1000,d,0.9,0.5,,,,1,"DE, AT",true,true,false,true,,,,
        2012-Q2,2013-Q2,CY,8,,1,-0.25,,,,,,,false,false,,,,,
        2014-Q4,2015-Q4,LV,16,,0.25,1.25,,,,0,,false,false,true,false,,,,
        2016-Q2,2017-Q2,EE,10,,1,-0.5,,,,0.1,AT,true,false,false,,,,,
        2018-Q1,2019-Q1,PL,1000,e,0.899,0,,,,,,,false,true,,,,,
