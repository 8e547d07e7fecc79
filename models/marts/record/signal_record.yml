models:
  - name: signal_record
    description: |
      One row per signal: how well it foresaw stops in the loaded history. A *stop* is a window of
      `claims_growth` that counts, and in which claims fell by more than a fifth.

      `auc`, the area under the ROC curve, is how often the signal was higher before a stop than before
      another window, over all such pairs, with ties as half. Chance gives 0.5 and foresight 1.

      | signal | Is, in the window's first quarter |
      |---|---|
      | `small_size` | Minus the claims on the country |
      | `lender_concentration` | The HHI of those claims over lenders |
      | `upstream_indicator` | The `indicator` of `upstream_exposure` |
      | `crisis_probability` | The country's own, of the year before |

      A signal that is never known has no row. Windows overlap, so they are not independent trials.
    data_tests:
      - unique_key:
          arguments: {columns: [signal]}
      - fractions:
          arguments: {optional: [auc, auc_within_size]}
      - holds:
          name: a_signal_is_tried_wherever_it_is_known
          arguments:
            condition: >
              windows = (
              select count(case signal when 'upstream_indicator' then indicator
              when 'crisis_probability' then crisis_probability else growth end)
              from {{ ref('claims_growth') }} as past
              left join {{ ref('upstream_exposure') }} using (period, country_code)
              left join {{ ref('country_risk_inputs') }} as inputs
              on past.country_code = inputs.country_code and left(past.period, 4)::integer = year + 1
              where is_counted)
    columns:
      - name: signal
        data_type: varchar
        description: What is tried as a warning.
      - name: windows
        data_type: bigint
        description: The windows that count and for which the signal is known.
      - name: stops
        data_type: bigint
        description: How many of them are stops.
      - name: auc
        data_type: double
        description: The area under the ROC curve. Null unless there are stops and other windows.
      - name: auc_within_size
        data_type: double
        description: >
          The same over pairs of windows of one size class: what the signal adds to size.
      - name: quarters
        data_type: bigint
        description: In how many different quarters those windows start.
      - name: first_period
        data_type: varchar
        description: The first of those quarters.
      - name: last_period
        data_type: varchar
        description: The last of them.
      - name: may_use_hindsight
        data_type: boolean
        description: >
          The signal uses crisis probabilities, and some were loaded without a year. Those serve for
          all years, though they were not known then.
      - name: is_tested
        data_type: boolean
        description: >
          There is enough to judge the signal by: windows from 20 quarters, and 20 stops.
      - name: is_telling
        data_type: boolean
        description: >
          It gave some warning beyond size, as `auc_within_size` is 0.6 or more. Null unless
          `is_tested`.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: signals_are_ranked_against_stops
    description: >
      IT and MT of 2020 are the stops; a fall of just a fifth is none, and CY does not count. Each
      meets four other windows, of which two are of its class. IT's concentration ties with ES's.
      Only large countries have an upstream indicator, and only 2019's probabilities are of the year
      before 2020. A reporting jump leaves no window out.
    model: signal_record
    given:
      - input: ref('claims_growth')
        format: csv
        rows: |
          period,country_code,size_class,growth,is_counted,has_reporting_jump
          2020-Q1,IT,big,-0.21,true,true
          2020-Q1,ES,big,-0.2,true,false
          2021-Q2,IT,big,0.5,true,
          2020-Q1,MT,small,-0.5,true,false
          2020-Q1,LV,small,0,true,true
          2020-Q3,LV,small,0.25,true,false
          2020-Q1,CY,small,-0.75,false,false
      - input: ref('int_borrower_claims')
        format: csv
        rows: |
          period,country_code,claims_usd_mn,lender_hhi
          2020-Q1,IT,60,0.3
          2020-Q1,ES,70,0.3
          2021-Q2,IT,50,0.1
          2020-Q1,MT,1,0.4
          2020-Q1,LV,2,0.5
          2020-Q3,LV,3,0.6
          2020-Q1,CY,4,0.7
      - input: ref('upstream_exposure')
        format: csv
        rows: |
          period,country_code,indicator
          2020-Q1,IT,0.01
          2020-Q1,ES,0.03
          2021-Q2,IT,0.01
          2020-Q1,MT,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_year
          2019,MT,0.2,2019
          2019,ES,0.1,2018
          2020,MT,0.05,2020
          2020,ES,0.4,
          2019,LV,,
    expect:
      format: csv
      rows: |
        signal,windows,stops,auc,auc_within_size,quarters,first_period,last_period,may_use_hindsight
        small_size,6,2,0.625,0.75,3,2020-Q1,2021-Q2,false
        lender_concentration,6,2,0.4375,0.375,3,2020-Q1,2021-Q2,false
        upstream_indicator,3,1,0.25,0.25,2,2020-Q1,2021-Q2,true
        crisis_probability,2,1,1,,1,2020-Q1,2020-Q1,false

  - name: only_an_undated_probability_is_hindsight
    description: IT's probability for 2019 has no year. Those for 2020 have one, or are unknown.
    model: signal_record
    given:
      - input: ref('claims_growth')
        rows: [{period: 2020-Q1, country_code: IT, size_class: big, growth: 0, is_counted: true}]
      - input: ref('int_borrower_claims')
        rows: [{period: 2020-Q1, country_code: IT}]
      - input: ref('upstream_exposure')
        rows: [{period: 2020-Q1, country_code: IT, indicator: 0.01}]
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,crisis_probability,crisis_probability_year
          2019,IT,0.2,
          2020,IT,0.1,2020
          2020,LV,,
    expect:
      rows:
        - {signal: crisis_probability, may_use_hindsight: true}
        - {signal: upstream_indicator, may_use_hindsight: false}

  - name: a_signal_tells_from_six_in_ten
    description: >
      Each of 20 quarters has a stop and another window. Concentration is higher before 12 of the
      stops, and claims are smaller before 11. The upstream indicator is known in only 19 quarters.
    model: signal_record
    given:
      - input: ref('claims_growth')
        format: sql
        rows: |
          select (2000 + n) || '-Q1' as period, unnest(['IT', 'ES']) as country_code,
              'big' as size_class, unnest([-0.5, 0]) as growth, true as is_counted
          from range(20) as years(n)
      - input: ref('int_borrower_claims')
        format: sql
        rows: |
          select (2000 + n) || '-Q1' as period, unnest(['IT', 'ES']) as country_code,
              unnest([if(n < 11, 1, 3), 2]) as claims_usd_mn,
              unnest([if(n < 12, 0.75, 0.25), 0.5]) as lender_hhi
          from range(20) as years(n)
      - input: ref('upstream_exposure')
        format: sql
        rows: |
          select (2000 + n) || '-Q1' as period, unnest(['IT', 'ES']) as country_code,
              unnest([0.5, 0.25]) as indicator
          from range(19) as years(n)
      - input: ref('country_risk_inputs')
        rows: []
    expect:
      format: csv
      rows: |
        signal,auc_within_size,is_tested,is_telling
        lender_concentration,0.6,true,true
        small_size,0.55,true,false
        upstream_indicator,1,false,
