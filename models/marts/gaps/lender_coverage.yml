models:
  - name: lender_coverage
    description: |
      One row per quarter and lender: how much of its foreign claims has a named borrower.

          coverage = Σ positive guarantor-basis claims on countries / the total (counterpart 5J)

      Exposures, scenarios and networks see only the named part. Stand-ins never count as named.
    data_tests:
      - unique_key:
          name: unique_key_lender_coverage
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select period, lender_code from {{ ref('int_bank_claims_filled') }}
              where claims_usd_mn is not null
              union select period, lender_code from {{ ref('stg_bis__consolidated_claims') }}
              where item = 'claims' and borrower_code = '5J' and outcome = 'aggregate' and
              amount_usd_mn > 0 and lender_code in (select country_code from {{ ref('countries') }})
      - fractions:
          arguments: {optional: [coverage_ratio]}
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('lender_code') }}"
      - name: total_usd_mn
        data_type: double
        description: The lender's published total, in USD millions. Null if none is loaded.
      - name: named_usd_mn
        data_type: double
        description: Its loaded claims on named countries, in USD millions.
      - name: coverage_ratio
        data_type: double
        description: Named claims over the total, at most 1. Null without a total.
      - name: borrower_count
        data_type: bigint
        description: The countries on which it has a positive published claim.
      - name: missing_pair_count
        data_type: bigint
        description: Its rows in `missing_pairs`.
      - name: stand_in_usd_mn
        data_type: double
        description: The sum of their stand-ins, in USD millions.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: named_claims_are_set_against_the_latest_total
    description: >
      FI names 13 of 100. NL's parts pass its total, SE has a total alone, and DE has no usable one.
    model: lender_coverage
    given:
      - input: ref('stg_bis__consolidated_claims')
        format: csv
        rows: |
          period,item,lender_code,borrower_code,amount_usd_mn,outcome
          2019-Q3,claims,FI,5J,100,aggregate
          2019-Q3,claims,FI,5J,90,superseded
          2019-Q3,claims,FI,5C,80,aggregate
          2019-Q3,guarantees,FI,5J,70,aggregate
          2019-Q3,claims,5A,5J,900,aggregate
          2019-Q3,claims,NL,5J,50,aggregate
          2019-Q2,claims,SE,5J,60,aggregate
          2019-Q3,claims,DE,5J,0,aggregate
      - input: ref('countries')
        format: csv
        rows: |
          country_code
          DE
          FI
          NL
          SE
      - input: ref('int_bank_claims_filled')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn,is_filled
          2019-Q3,FI,DE,4,false
          2019-Q3,FI,FR,6,false
          2019-Q3,FI,ES,3,false
          2019-Q3,FI,IT,,false
          2019-Q3,FI,SE,20,true
          2019-Q3,FI,NO,15,true
          2019-Q3,NL,DE,51,false
          2019-Q3,DE,FR,7,false
    expect:
      format: csv
      rows: |
        period,country_code,total_usd_mn,named_usd_mn,coverage_ratio,borrower_count,missing_pair_count,stand_in_usd_mn
        2019-Q3,FI,100,13,0.13,3,2,35
        2019-Q3,NL,50,51,1,1,0,0
        2019-Q2,SE,60,0,0,0,0,0
        2019-Q3,DE,,7,,1,0,0
