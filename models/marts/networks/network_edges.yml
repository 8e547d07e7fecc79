models:
  - name: network_edges
    description: |
      One row per network, quarter, lender and borrower: guarantor-basis claims above zero between
      members. With `fill_missing_pairs`, missing pairs take their stand-ins.
    data_tests:
      - unique_key:
          name: unique_key_network_edges
          arguments:
            columns: [network, period, lender_code, borrower_code]
            as_many_as: >-
              with
              eu as (select list(country_code) as codes from {{ ref('countries') }} where is_eu27),
              networks as (select unnest([codes, codes || ['GB'], null]) as codes from eu)
              from {{ ref('int_bank_claims_filled') }}
              join networks on codes is null or (lender_code in codes and borrower_code in codes)
              semi join {{ ref('int_network_settings') }} using (period)
              where claims_usd_mn is not null and (not is_filled or
              '{{ var('fill_missing_pairs') }}'::boolean)
    columns:
      - name: network
        data_type: varchar
        description: "{{ doc('network') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: lender_code
        data_type: varchar
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        data_type: varchar
        description: "{{ doc('borrower_code') }}"
      - name: amount_usd_mn
        data_type: double
        description: The claims, in USD millions.
      - name: weight
        data_type: double
        description: >
          The loan as the key borrower index takes it: the claims, or with weighting their product
          with the borrower's probability.
      - name: is_filled
        data_type: boolean
        description: The pair is missing in this quarter, and the claims are its stand-in.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_claim_belongs_to_each_network_that_holds_both_ends
    description: >
      Quarter p is weighted by the borrower's probability of its own year, and q is not. Quarter r
      is not asked for, and AT's pair with US has no claims.
    model: network_edges
    overrides:
      vars: {fill_missing_pairs: true, key_borrower_weight_by_probability: true}
    given:
      - input: ref('int_bank_claims_filled')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,is_filled
          p,2020,AT,BE,8,false
          p,2020,GB,AT,12,true
          p,2020,AT,US,,false
          q,2021,BE,US,5,false
          r,2022,AT,BE,7,false
      - input: ref('int_network_settings')
        format: csv
        rows: |
          period,is_probability_weighted
          p,true
          q,false
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          BE,true
          GB,false
          US,false
      # As SQL, since by default that table is no parent, and may not be built yet.
      - input: ref('country_risk_inputs')
        format: sql
        rows: |
          select * from (values
              (2020, 'BE', 0.25::double), (2020, 'GB', 0.5), (2021, 'AT', 0.75), (2021, 'US', 0.125)
          ) as inputs (year, country_code, crisis_probability)
    expect:
      format: csv
      rows: |
        network,period,lender_code,borrower_code,amount_usd_mn,weight,is_filled
        eu,p,AT,BE,8,2,false
        eu28,p,AT,BE,8,2,false
        world,p,AT,BE,8,2,false
        eu28,p,GB,AT,12,,true
        world,p,GB,AT,12,,true
        world,q,BE,US,5,5,false

  - name: stand_ins_stay_out_unless_asked_for
    description: >
      AT's claims on US are a stand-in.
    model: network_edges
    overrides:
      vars: {fill_missing_pairs: false, key_borrower_weight_by_probability: false}
    given:
      - input: ref('int_bank_claims_filled')
        format: csv
        rows: |
          period,lender_code,borrower_code,claims_usd_mn,is_filled
          p,US,AT,8,false
          p,AT,US,12,true
      - input: ref('int_network_settings')
        format: csv
        rows: |
          period,is_probability_weighted
          p,false
      - input: ref('countries')
        format: csv
        rows: |
          country_code,is_eu27
          AT,true
          US,false
    expect:
      format: csv
      rows: |
        network,lender_code,borrower_code,weight
        world,US,AT,8
