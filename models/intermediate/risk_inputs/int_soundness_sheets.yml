models:
  - name: int_soundness_sheets
    description: |
      One row per quarter and banking system, with the IMF's amounts in US dollars. Where it gives
      one only in national currency:

          USD millions = millions of the currency / its units per dollar at the quarter's end

      A member of the euro area takes the euro's rate from the year in which it joined, and its own
      before. The United States, Ecuador, Panama and El Salvador keep their books in dollars.
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code]}
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: country_code
        description: "{{ doc('country_code') }}"
      - name: tier1_usd_mn
        description: Tier 1 capital, in USD millions.
      - name: rwa_usd_mn
        description: Risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        description: Total assets, in USD millions.
      - name: deposits_to_loans
        description: Customer deposits over loans to others than banks.
      - name: units_per_usd
        description: The rate at which an amount was converted. Null if none was.
      - name: lacks_rate
        description: An amount is null because it is in national currency and has no rate.
      - name: has_euro
        description: Whether the country had taken up the euro by then. Null if it never has.

unit_tests:
  - name: national_amounts_take_the_rate_of_their_quarter_and_currency
    description: >
      HR takes its own rate before it joins, and the euro's after, though its own goes on. IN has a
      rate for one quarter of two. CZ's dollars come first, HU needs no rate, and nor does the US.
    model: int_soundness_sheets
    given:
      - input: ref('stg_imf__soundness')
        format: csv
        rows: |
          period,year,country_code,item,value,outcome
          2022-Q4,2022,HR,tier1_national,56,kept
          2023-Q1,2023,HR,tier1_national,6,kept
          2023-Q1,2023,HR,tier1_national,7,superseded
          2022-Q4,2022,IN,total_assets_national,810,kept
          2023-Q1,2023,IN,tier1_national,-160,zero or negative
          2023-Q1,2023,IN,rwa_national,240,kept
          2023-Q1,2023,IN,total_assets_national,800,kept
          2023-Q1,2023,IN,deposits_to_loans,125,kept
          2023-Q1,2023,CZ,tier1,9,kept
          2023-Q1,2023,CZ,tier1_national,220,kept
          2023-Q1,2023,CZ,rwa_national,1000,kept
          2023-Q1,2023,CZ,total_assets_national,0,zero or negative
          2023-Q1,2023,HU,tier1,-1,zero or negative
          2023-Q1,2023,HU,rwa,41,kept
          2023-Q1,2023,HU,total_assets,91,kept
          2023-Q1,2023,US,rwa_national,33,kept
      - input: ref('stg_imf__exchange_rates')
        format: csv
        rows: |
          period,area_code,units_per_usd,outcome
          2022-Q4,HR,8,kept
          2022-Q4,G163,0.5,kept
          2023-Q1,HR,4,kept
          2023-Q1,G163,0.75,kept
          2023-Q1,IN,80,kept
          2023-Q1,IN,81,superseded
          2023-Q1,CZ,20,kept
          2023-Q1,HU,320,kept
      - input: ref('group_memberships')
        format: csv
        rows: |
          group_code,country_code,from_year
          euro_area,HR,2023
          eu,CZ,2004
    expect:
      format: csv
      rows: |
        period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,deposits_to_loans,units_per_usd,lacks_rate,has_euro
        2022-Q4,2022,HR,7,,,,8,false,false
        2023-Q1,2023,HR,8,,,,0.75,false,true
        2022-Q4,2022,IN,,,,,,true,
        2023-Q1,2023,IN,-2,3,10,1.25,80,false,
        2023-Q1,2023,CZ,9,50,,,20,false,
        2023-Q1,2023,HU,-1,41,91,,,false,
        2023-Q1,2023,US,,33,,,1,false,
