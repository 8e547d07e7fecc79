models:
  - name: bank_soundness
    description: |
      One row per quarter and banking system: the IMF's Financial Soundness Indicators, and any
      reason to doubt their amounts.

          credible:  0.01 ≤ Tier 1 / assets ≤ 0.30     0.05 ≤ risk-weighted assets / assets ≤ 2
                     0.03 ≤ assets / GDP ≤ 30          assets ≥ claims abroad

      Amounts that the IMF gives only in national currency are converted at its rate for the
      quarter's end, and without a rate are not used: `findep fetch imf-er` brings the rates. A
      member of the euro area takes the euro's rate from the year in which it joined. Its earlier
      amounts take its own rate, and are not used if the last of them is then outside 0.75 to 1.33
      times the first in euros.

      A quarter's amounts are used only if they pass every check that can be made, and none may
      exceed USD 100 trillion.
      GDP and claims are those of the nearest
      loaded year or quarter. For these two checks alone, missing assets are taken as twice the
      risk-weighted assets, or else 15 times Tier 1.

      Countries choose which banks they consolidate, so **these may be other banks than those whose
      claims the BIS reports.**
    data_tests:
      - unique_key:
          name: unique_key_bank_soundness
          arguments:
            columns: [period, country_code]
            as_many_as: >-
              select distinct period, country_code from {{ ref('stg_imf__soundness') }}
              where outcome = 'kept' or (item like 'tier1%' and outcome = 'zero or negative')
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: tier1_usd_mn
        data_type: double
        description: Tier 1 capital, in USD millions.
      - name: rwa_usd_mn
        data_type: double
        description: Risk-weighted assets, in USD millions.
      - name: total_assets_usd_mn
        data_type: double
        description: Total assets, in USD millions.
      - name: deposits_to_loans
        data_type: double
        description: Customer deposits over loans to others than banks. It has no unit to doubt.
      - name: tier1_to_assets
        data_type: double
        description: Tier 1 capital as a share of total assets.
      - name: assets_to_gdp
        data_type: double
        description: Assets as a multiple of GDP. Null if no GDP is loaded.
      - name: assets_to_claims
        data_type: double
        description: Assets as a multiple of named claims abroad. Null if the BIS reports none.
      - name: units_per_usd
        data_type: double
        description: The rate at which amounts in national currency were converted. Null if none were.
      - name: lacks_rate
        data_type: boolean
        description: An amount is null because it is in national currency and has no rate.
      - name: doubt
        data_type: varchar
        description: Why the quarter's amounts are used nowhere. Null if they are used.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: amounts_are_set_against_gdp_and_claims
    description: >
      AT passes, against the GDP and the claims that are nearest in time, the earlier on a tie. Each
      of BE to FR fails one check, at one end. HU and IE lack assets, and IT has only its ratio.
      IN lacks a rate, and JP lacks one only for a part. LT's amounts run on into the euro. LV's
      and SK's jump, so those that were converted are doubted.
    model: bank_soundness
    given:
      - input: ref('int_soundness_sheets')
        format: csv
        rows: |
          period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,deposits_to_loans,units_per_usd,lacks_rate,has_euro
          2024-Q2,2024,AT,8,48,128,1.25,0.5,false,true
          2024-Q2,2024,BE,1,,256,,,false,true
          2024-Q2,2024,BG,5,,16,,,false,false
          2024-Q2,2024,CY,-2,,,,,false,true
          2024-Q2,2024,CZ,,4,96,,,false,
          2024-Q2,2024,DE,,41,20,,,false,true
          2024-Q2,2024,DK,,,62,,,false,
          2024-Q2,2024,EE,,,10,,,false,true
          2024-Q2,2024,FR,,,60,,,false,true
          2024-Q2,2024,HU,7,45,,,,false,
          2024-Q2,2024,ID,,,200000000,,2,false,
          2024-Q2,2024,IE,6,,,,,false,true
          2024-Q2,2024,IN,,,,,,true,
          2024-Q2,2024,IT,,,,0.75,,false,true
          2024-Q2,2024,JP,,,70,,,true,
          2010-Q4,2010,LT,,,11,,2.5,false,false
          2014-Q4,2014,LT,,,30,,3,false,false
          2015-Q1,2015,LT,,,31,,0.75,false,true
          2020-Q1,2020,LT,,,63,,0.875,false,true
          2013-Q4,2013,LV,,,43,,0.625,false,false
          2014-Q1,2014,LV,,,29,,0.25,false,true
          2008-Q3,2008,SK,,,3,,21,false,false
          2008-Q4,2008,SK,,,88,,,false,false
          2009-Q1,2009,SK,,,89,,0.375,false,true
      - input: ref('int_chosen_inputs')
        format: csv
        rows: |
          year,country_code,input,value
          2021,AT,gdp_usd_mn,16
          2023,AT,gdp_usd_mn,64
          2025,AT,gdp_usd_mn,32
          2024,AT,credit_to_gdp,1
          2024,DK,gdp_usd_mn,2
          2024,EE,gdp_usd_mn,640
          2024,HU,gdp_usd_mn,3
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,lender_code,claims_usd_mn
          2023-Q2,AT,500
          2023-Q4,AT,12
          2023-Q4,AT,20
          2024-Q2,AT,
          2024-Q4,AT,400
          2025-Q1,FR,80
          2024-Q2,IE,90
    expect:
      format: csv
      rows: |
        period,year,country_code,tier1_usd_mn,rwa_usd_mn,total_assets_usd_mn,deposits_to_loans,tier1_to_assets,assets_to_gdp,assets_to_claims,units_per_usd,lacks_rate,doubt
        2024-Q2,2024,AT,8,48,128,1.25,0.0625,2,4,0.5,false,
        2024-Q2,2024,BE,1,,256,,0.00390625,,,,false,capital is outside 1% to 30% of assets
        2024-Q2,2024,BG,5,,16,,0.3125,,,,false,capital is outside 1% to 30% of assets
        2024-Q2,2024,CY,-2,,,,,,,,false,capital is outside 1% to 30% of assets
        2024-Q2,2024,CZ,,4,96,,,,,,false,risk-weighted assets are outside 5% to 200% of assets
        2024-Q2,2024,DE,,41,20,,,,,,false,risk-weighted assets are outside 5% to 200% of assets
        2024-Q2,2024,DK,,,62,,,31,,,false,assets are outside 0.03 to 30 times GDP
        2024-Q2,2024,EE,,,10,,,0.015625,,,false,assets are outside 0.03 to 30 times GDP
        2024-Q2,2024,FR,,,60,,,,0.75,,false,assets are below the claims abroad that the BIS reports
        2024-Q2,2024,HU,7,45,,,,30,,,false,
        2024-Q2,2024,ID,,,200000000,,,,,2,false,assets are above USD 100 trillion
        2024-Q2,2024,IE,6,,,,,,1,,false,
        2024-Q2,2024,IN,,,,,,,,,true,"they are in national currency, and the exchange rate for them is not loaded"
        2024-Q2,2024,IT,,,,0.75,,,,,false,
        2024-Q2,2024,JP,,,70,,,,,,true,
        2010-Q4,2010,LT,,,11,,,,,2.5,false,
        2014-Q4,2014,LT,,,30,,,,,3,false,
        2015-Q1,2015,LT,,,31,,,,,0.75,false,
        2020-Q1,2020,LT,,,63,,,,,0.875,false,
        2013-Q4,2013,LV,,,43,,,,,0.625,false,"they are from before the euro, and may have been restated in it"
        2014-Q1,2014,LV,,,29,,,,,0.25,false,
        2008-Q3,2008,SK,,,3,,,,,21,false,"they are from before the euro, and may have been restated in it"
        2008-Q4,2008,SK,,,88,,,,,,false,
        2009-Q1,2009,SK,,,89,,,,,0.375,false,
