models:
  - name: int_channel_overlap
    description: |
      One row per year and country for which the overlap of Channels A and B can be estimated.
    data_tests:
      - unique_key:
          name: unique_key_int_channel_overlap
          arguments:
            columns: [year, country_code]
            as_many_as: >
              select year, country_code from {{ ref('dependency_scores') }} where basis = 'both'
              intersect select year, country_code from {{ ref('int_positions') }}
              where creditor_code = '5A' and position_usd_mn > 0
              intersect select year, debtor_code from {{ ref('stg_bis__debt_securities') }}
              where outcome = 'aggregate' and securities_usd_mn is not null
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: overlap_usd_mn
        description: "{{ doc('overlap_usd_mn') }}"

unit_tests:
  - name: the_overlap_is_banks_share_in_securities_within_both_channels
    description: >
      AT's is a quarter of its banks' 40. BE's is capped by Channel B, CY's share by 1 and DE's by
      0. The others lack a channel, a total or a figure. Neither figure serves for another year: HR's
      securities are of the year before, as are HU's total and both of IT's.
    model: int_channel_overlap
    given:
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,basis,banking_usd_mn,portfolio_usd_mn
          2024,AT,both,40,70
          2023,AT,both,41,71
          2024,BE,both,60,7
          2024,CY,both,9,90
          2024,DE,both,11,91
          2024,EE,banking_only,12,
          2024,FI,both,13,92
          2024,FR,both,14,93
          2024,HR,both,15,94
          2024,HU,both,16,95
          2024,IT,both,17,96
      - input: ref('int_positions')
        format: csv
        rows: |
          year,country_code,creditor_code,position_usd_mn
          2024,AT,5A,64
          2024,AT,DE,3
          2023,AT,5A,65
          2024,BE,5A,80
          2024,CY,5A,0.5
          2024,DE,5A,20
          2024,EE,5A,21
          2024,FI,5A,0
          2024,FR,5A,22
          2024,HR,5A,23
          2023,HU,5A,24
          2023,IT,5A,25
      - input: ref('stg_bis__debt_securities')
        format: csv
        rows: |
          year,debtor_code,securities_usd_mn,outcome
          2024,AT,16,aggregate
          2024,AT,17,superseded
          2024,BE,30,aggregate
          2024,CY,15,aggregate
          2024,DE,-2,aggregate
          2024,EE,4,aggregate
          2024,FI,5,aggregate
          2024,FR,,aggregate
          2023,HR,6,aggregate
          2024,HU,7,aggregate
          2023,IT,8,aggregate
    expect:
      format: csv
      rows: |
        year,country_code,overlap_usd_mn
        2024,AT,10
        2024,BE,7
        2024,CY,9
        2024,DE,0
