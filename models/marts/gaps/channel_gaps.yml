models:
  - name: channel_gaps
    description: |
      One row for each of `coverage_audit`: whether the channel's gaps call for a warning.
    data_tests:
      - unique_key:
          name: unique_key_channel_gaps
          arguments:
            columns: [year, channel, country_code]
            as_many_as: from {{ ref('coverage_audit') }}
      - fractions:
          arguments: {optional: [least_coverage_ratio]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: channel
        data_type: varchar
        description: "{{ doc('channel') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: has_few_creditors
        data_type: boolean
        description: >
          Fewer than five creditors are named. If that is so in every channel, it alone makes the
          score high.
      - name: has_low_coverage
        data_type: boolean
        description: Under 80% has a named creditor. Null where the coverage is unknown.
      - name: stand_in_usd_mn
        data_type: double
        description: The stand-ins of the channel's missing pairs, in USD millions.
      - name: least_coverage_ratio
        data_type: double
        description: >
          The coverage if missing holders of securities still hold their stand-ins. For banking it
          equals `coverage_ratio`, whose total includes the missing banks.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: gaps_are_judged_and_missing_holders_lower_the_coverage
    description: >
      All of EL's published securities are named, but holders of 20 are missing. Its missing bank is
      in the unnamed 20 already. LV is just under both thresholds.
    model: channel_gaps
    given:
      - input: ref('coverage_audit')
        format: csv
        rows: |
          year,channel,country_code,identified_usd_mn,unattributed_usd_mn,coverage_ratio,creditor_count
          2012,portfolio,EL,60,0,1,6
          2012,banking,EL,80,20,0.8,5
          2012,banking,LV,799,201,0.799,4
          2011,portfolio,EL,7,,,9
          2011,portfolio,LV,0,0,,0
          2010,portfolio,LV,21,3,0.875,7
      - input: ref('missing_pairs')
        format: csv
        rows: |
          year,dataset,country_code,nearest_usd_mn
          2012,portfolio,EL,17
          2012,portfolio,EL,3
          2012,banking,EL,11
          2012,consolidated,EL,500
    expect:
      format: csv
      rows: |
        year,channel,country_code,has_few_creditors,has_low_coverage,stand_in_usd_mn,least_coverage_ratio
        2012,portfolio,EL,false,false,20,0.75
        2012,banking,EL,false,false,11,0.8
        2012,banking,LV,true,true,0,0.799
        2011,portfolio,EL,false,,0,
        2011,portfolio,LV,true,,0,
        2010,portfolio,LV,false,false,0,0.875
