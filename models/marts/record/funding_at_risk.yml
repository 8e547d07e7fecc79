models:
  - name: funding_at_risk
    description: |
      One row per quarter and borrower: how much of foreign banks' claims on it could go in a bad year,
      from only what was known at the time, and what then happened.

          funding_at_risk_usd_mn = claims_usd_mn × max(−growth_p05, 0)

      The quantiles are over the windows of `claims_growth` that count, are of the borrower's size class
      and had ended by this quarter. They interpolate linearly, and need windows from 20 different
      quarters, which takes six years of claims. A country's own past is not used, as it holds too few
      bad years.

      A range does not cover a worse crisis than the record holds. {{ doc('record_dollars') }}
    data_tests:
      - unique_key:
          name: unique_key_funding_at_risk
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              from {{ ref('int_borrower_claims') }}
      - holds:
          name: a_range_or_its_reason_is_given
          arguments:
            condition: >
              (funding_at_risk_usd_mn is null) = (no_range_reason is not null)
              and coalesce(funding_at_risk_usd_mn, 0) between 0 and claims_usd_mn
              and coalesce(borrower_part_p05 <= borrower_part_p95, true)
              and (next_year_growth is not null) = (period || country_code in (
              select period || country_code from {{ ref('claims_growth') }}))
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: claims_usd_mn
        data_type: double
        description: "{{ doc('record_claims') }}"
      - name: size_class
        data_type: varchar
        description: "{{ doc('record_size_class') }}"
      - name: windows
        data_type: bigint
        description: How many windows the range rests on.
      - name: growth_p05
        data_type: double
        description: The yearly growth that one window in twenty fell below.
      - name: funding_at_risk_usd_mn
        data_type: double
        description: The claims that such a year would take away, in USD millions.
      - name: borrower_part_p05
        data_type: double
        description: The 5% quantile of `borrower_part`. It sets the high end of a scenario's band.
      - name: borrower_part_p95
        data_type: double
        description: The 95% quantile of `borrower_part`. It sets the low end.
      - name: no_range_reason
        data_type: varchar
        description: >
          Why there is no range: `claims under 1 bn` or `too little history`.
      - name: next_year_growth
        data_type: double
        description: >
          What then happened: the growth of matched claims over the next four quarters.
      - name: has_reporting_jump
        data_type: boolean
        description: "{{ doc('record_has_reporting_jump') }}"
      - name: fell_below_range
        data_type: boolean
        description: >
          That growth was below `growth_p05`. Null without a range, or if the window does not count.
      - name: stayed_in_band
        data_type: boolean
        description: >
          The window's `borrower_part` lay between its two quantiles. Null in the same cases.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_range_rests_on_windows_that_had_ended
    description: >
      By 2005-Q4, 21 large windows from 20 quarters have ended, so the quantiles are the second from
      each end. A quarter earlier, 20 windows are from only 19 quarters. Windows that do not count,
      are of another class or end later change nothing. A class that only ever rose has nothing at risk.
    model: funding_at_risk
    given:
      - input: ref('int_borrower_claims')
        format: csv
        rows: |
          period,country_code,claims_usd_mn,size_class
          2000-Q4,IT,80,big
          2005-Q3,IT,72,big
          2005-Q4,PL,32,rising
          2005-Q4,GB,16,big
          2006-Q1,IT,4,big
          2005-Q4,IT,64,big
          2005-Q4,ES,48,big
          2005-Q4,FR,40,big
          2005-Q4,DE,24,big
          2005-Q4,MT,8,small
          2005-Q4,CY,2,
      - input: ref('claims_growth')
        format: csv
        rows: |
          period,end_period,country_code,size_class,is_counted,growth,borrower_part,has_reporting_jump
          2000-Q1,2001-Q1,IT,big,true,-0.75,-0.625,
          2000-Q2,2001-Q2,IT,big,true,-0.5,-0.375,
          2000-Q3,2001-Q3,IT,big,true,-0.140625,-0.0625,
          2000-Q4,2001-Q4,IT,big,true,-0.125,-0.0546875,
          2001-Q1,2002-Q1,IT,big,true,-0.109375,-0.046875,
          2001-Q2,2002-Q2,IT,big,true,-0.09375,-0.0390625,
          2001-Q3,2002-Q3,IT,big,true,-0.078125,-0.03125,
          2001-Q4,2002-Q4,IT,big,true,-0.0625,-0.0234375,
          2002-Q1,2003-Q1,IT,big,true,-0.046875,-0.015625,
          2002-Q2,2003-Q2,IT,big,true,-0.03125,-0.0078125,
          2002-Q3,2003-Q3,IT,big,true,-0.015625,0,
          2002-Q4,2003-Q4,IT,big,true,0,0.0078125,
          2003-Q1,2004-Q1,IT,big,true,0.015625,0.015625,
          2003-Q2,2004-Q2,IT,big,true,0.03125,0.0234375,
          2003-Q3,2004-Q3,IT,big,true,0.046875,0.03125,
          2003-Q4,2004-Q4,IT,big,true,0.0625,0.0390625,
          2004-Q1,2005-Q1,IT,big,true,0.078125,0.046875,
          2004-Q2,2005-Q2,IT,big,true,0.09375,0.0546875,
          2004-Q3,2005-Q3,IT,big,true,0.109375,0.25,
          2004-Q4,2005-Q4,IT,big,true,0.125,0.875,
          2000-Q1,2001-Q1,ES,big,true,0.5,0.125,
          2000-Q2,2001-Q2,ES,big,false,-0.875,-0.875,
          2000-Q1,2001-Q1,MT,small,true,-0.875,-0.875,
          2005-Q4,2006-Q4,IT,big,true,-0.625,-0.5,true
          2005-Q4,2006-Q4,ES,big,true,-0.5,0.25,false
          2005-Q4,2006-Q4,FR,big,false,-0.75,0,false
          2005-Q4,2006-Q4,DE,big,true,1,0.5,false
          2005-Q4,2006-Q4,GB,big,true,0,-0.375,false
          2000-Q1,2001-Q1,PL,rising,true,0.25,,
          2000-Q2,2001-Q2,PL,rising,true,0.25,,
          2000-Q3,2001-Q3,PL,rising,true,0.25,,
          2000-Q4,2001-Q4,PL,rising,true,0.25,,
          2001-Q1,2002-Q1,PL,rising,true,0.25,,
          2001-Q2,2002-Q2,PL,rising,true,0.25,,
          2001-Q3,2002-Q3,PL,rising,true,0.25,,
          2001-Q4,2002-Q4,PL,rising,true,0.25,,
          2002-Q1,2003-Q1,PL,rising,true,0.25,,
          2002-Q2,2003-Q2,PL,rising,true,0.25,,
          2002-Q3,2003-Q3,PL,rising,true,0.25,,
          2002-Q4,2003-Q4,PL,rising,true,0.25,,
          2003-Q1,2004-Q1,PL,rising,true,0.25,,
          2003-Q2,2004-Q2,PL,rising,true,0.25,,
          2003-Q3,2004-Q3,PL,rising,true,0.25,,
          2003-Q4,2004-Q4,PL,rising,true,0.25,,
          2004-Q1,2005-Q1,PL,rising,true,0.25,,
          2004-Q2,2005-Q2,PL,rising,true,0.25,,
          2004-Q3,2005-Q3,PL,rising,true,0.25,,
          2004-Q4,2005-Q4,PL,rising,true,0.25,,
    expect:
      format: csv
      rows: |
        period,country_code,claims_usd_mn,size_class,windows,growth_p05,funding_at_risk_usd_mn,borrower_part_p05,borrower_part_p95,no_range_reason,next_year_growth,has_reporting_jump,fell_below_range,stayed_in_band
        2000-Q4,IT,80,big,,,,,,too little history,-0.125,,,
        2005-Q4,PL,32,rising,20,0.25,0,,,,,,,
        2005-Q4,GB,16,big,21,-0.5,8,-0.375,0.25,,0,false,false,true
        2006-Q1,IT,4,big,21,-0.5,2,-0.375,0.25,,,,,
        2005-Q3,IT,72,big,,,,,,too little history,,,,
        2005-Q4,IT,64,big,21,-0.5,32,-0.375,0.25,,-0.625,true,true,false
        2005-Q4,ES,48,big,21,-0.5,24,-0.375,0.25,,-0.5,false,false,true
        2005-Q4,FR,40,big,21,-0.5,20,-0.375,0.25,,-0.75,false,,
        2005-Q4,DE,24,big,21,-0.5,12,-0.375,0.25,,1,false,false,false
        2005-Q4,MT,8,small,,,,,,too little history,,,,
        2005-Q4,CY,2,,,,,,,claims under 1 bn,,,,

  - name: a_range_interpolates_over_the_whole_record
    description: >
      Of 31 windows, one a year, the quantiles lie halfway between the second and the third from each
      end. The worst are the oldest and have a reporting jump, and the best more than double: all count.
    model: funding_at_risk
    given:
      - input: ref('int_borrower_claims')
        rows: [{period: 2024-Q3, country_code: IT, claims_usd_mn: 64, size_class: big}]
      - input: ref('claims_growth')
        format: sql
        rows: |
          select (1990 + n) || '-Q1' as period, (1991 + n) || '-Q1' as end_period,
              'ES' as country_code, 'big' as size_class, true as is_counted,
              (n - 4) / 8 as growth, (n - 16) / 32 as borrower_part, n < 3 as has_reporting_jump
          from range(31) as years(n)
    expect:
      format: csv
      rows: |
        windows,growth_p05,funding_at_risk_usd_mn,borrower_part_p05,borrower_part_p95
        31,-0.3125,20,-0.453125,0.390625
