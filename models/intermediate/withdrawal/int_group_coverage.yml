models:
  - name: int_group_coverage
    description: |
      One row per year and group: its GDP, and the members for which a figure is not loaded.
    data_tests:
      - unique_key:
          name: unique_key_int_group_coverage
          arguments:
            columns: [year, group_code]
            as_many_as: select distinct year, group_code from {{ ref('group_members') }}
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: member_count
        description: How many members it has in that year.
      - name: members_without_banking
        description: >
          The members on which no bank claim is named, largest economy first. Null if there are
          none.
      - name: members_without_portfolio
        description: The same for debt securities.
      - name: members_without_gdp
        description: The members whose GDP of that year is not loaded.
      - name: is_partial
        description: "{{ doc('group_is_partial') }}"
      - name: gdp_usd_mn
        description: The members' GDP together. Null unless each member has a figure.
      - name: missing_creditors
        description: >
          Outside creditors whose figure for a member is missing, though they had one within two
          years, largest first. From `missing_pairs`.
      - name: missing_usd_mn
        description: The sum of those nearest figures, in USD millions. No amount here includes it.

unit_tests:
  - name: a_group_names_the_members_and_creditors_that_lack_a_figure
    description: >
      In `north` LT has no GDP, only LV has securities, and EE's missing claim is a member's. In
      `pair` only the bank claims of 2023 are partial.
    model: int_group_coverage
    given:
      - input: ref('group_members')
        format: csv
        rows: |
          year,group_code,country_code
          2024,north,EE
          2024,north,LT
          2024,north,LV
          2024,pair,EE
          2024,pair,FI
          2023,pair,EE
          2023,pair,FI
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,crisis_probability
          2024,EE,40,0
          2024,LV,45,0
          2024,FI,300,0
          2023,EE,38,0
          2023,FI,290,0
      - input: ref('dependency_scores')
        format: csv
        rows: |
          year,country_code,banking_usd_mn,portfolio_usd_mn,banking_hhi
          2024,EE,1,,0
          2024,LT,2,,0
          2024,LV,3,4,0
          2024,FI,5,,0
          2023,FI,6,,0
      - input: ref('int_recent_gaps')
        format: csv
        rows: |
          year,channel,country_code,creditor_code,nearest_usd_mn
          2024,banking,LV,SE,2
          2024,banking,LT,SE,4
          2024,banking,LV,DK,5
          2024,banking,LV,EE,8
          2024,banking,LV,FI,0.5
          2023,banking,EE,SE,16
    expect:
      format: csv
      rows: |
        year,group_code,member_count,members_without_banking,members_without_portfolio,members_without_gdp,is_partial,gdp_usd_mn,missing_creditors,missing_usd_mn
        2023,pair,2,EE,"FI, EE",,true,328,SE,16
        2024,north,3,,"EE, LT",LT,true,,"SE, DK, FI",11.5
        2024,pair,2,,"FI, EE",,false,340,,
