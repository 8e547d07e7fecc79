models:
  - name: downstream_exposure
    description: |
      One row per quarter and lender: what its banks stand to lose if their borrowers default.

          indicator = Σ exposure × P_borrower × LGD_borrower / Z

      for Z as GDP, Tier 1 capital and total assets. The IMF applies LGD only to affiliates' non-
      liquid assets. No public data allows that, so here it applies to the whole exposure.
    data_tests:
      - unique_key:
          arguments: {columns: [period, country_code]}
      - fractions:
          arguments: {optional: [risk_coverage]}
      - non_negative:
          arguments:
            columns: [exposure_usd_mn, indicator_gdp, indicator_tier1, indicator_assets]
    columns:
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: exposure_usd_mn
        data_type: double
        description: Exposure to all foreign borrowers, in USD millions.
      - name: expected_loss_usd_mn
        data_type: double
        description: Σ exposure × P × LGD, in USD millions. Null if no borrower has both.
      - name: indicator_gdp
        data_type: double
        description: Expected loss as a share of GDP.
      - name: indicator_tier1
        data_type: double
        description: Expected loss as a share of Tier 1 capital.
      - name: indicator_assets
        data_type: double
        description: Expected loss as a share of total assets.
      - name: basis
        data_type: varchar
        description: "{{ doc('exposure_basis') }}"
      - name: risk_coverage
        data_type: double
        description: "{{ doc('risk_coverage') }}"
      - name: borrower_count
        data_type: bigint
        description: How many borrowers are counted.
      - name: pairs_without_claims
        data_type: bigint
        description: Pairs left out because they have other items but no claims on any basis.
      - name: lacks_off_balance_items
        data_type: boolean
        description: >
          For some borrower: derivatives, guarantees or commitments are not published, and count as
          0.
      - name: lacks_own_items
        data_type: boolean
        description: "{{ doc('lacks_own_items') }}"
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: expected_loss_is_scaled_three_ways
    description: >
      AT expects to lose 4, over GDP 64, capital 8 and assets 128. A quarter of its exposure has
      no risk inputs. BE has none, so its indicators are null.
    model: downstream_exposure
    given:
      - input: ref('downstream_exposure_bilateral')
        format: csv
        rows: |
          year,country_code,basis,exposure_usd_mn,expected_loss_usd_mn
          2024,AT,total_only,30,4
          2024,AT,public_split,10,
          2024,BE,total_only,5,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,tier1_usd_mn,total_assets_usd_mn
          2024,AT,64,8,128
          2024,BE,64,8,128
    expect:
      format: csv
      rows: |
        country_code,exposure_usd_mn,indicator_gdp,indicator_tier1,indicator_assets,basis,risk_coverage
        AT,40,0.0625,0.5,0.03125,mixed,0.75
        BE,5,,,,total_only,0
