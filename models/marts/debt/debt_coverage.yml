models:
  - name: debt_coverage
    description: |
      One row per year and country that has a score or public debt: how much of its external debt
      the scores see, and how much has a named holder.

          share_in_score = (W_banking + W_portfolio) / external debt
          share_named    = (named_usd_mn + multilateral_usd_mn) / external debt

      {{ doc('external_debt') }}

      `named_usd_mn`, `multilateral_usd_mn` and `unnamed_usd_mn` add up to the external debt, unless
      `named_exceeds_debt`. Every share and flag is null without a total.
    data_tests:
      - unique_key:
          name: unique_key_debt_coverage
          arguments:
            columns: [year, country_code]
            as_many_as: >
              from {{ ref('int_external_debt') }}
      - holds:
          name: each_share_of_the_debt_contains_the_last
          arguments:
            condition: >-
              coalesce(share_in_score >= 0, true)
              and coalesce(share_in_score <= share_in_broad_score * (1 + 1e-12), true)
              and coalesce(net_share_in_score between 0 and share_in_score, true)
              and (no_public_loans_reason is null) = (public_loans_usd_mn is not null)
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: external_debt_usd_mn
        data_type: double
        description: All that its residents owe abroad, in USD millions.
      - name: external_debt_source
        data_type: varchar
        description: >
          Where the total is from: `country_inputs`, `world_bank_qeds`, `world_bank_external_debt`
          or `ewn`, as in `source_status`.
      - name: external_debt_year
        data_type: integer
        description: The year of the total. Null if the user gave it for any year.
      - name: in_score_usd_mn
        data_type: double
        description: What the score rests on, in USD millions. Null without a score.
      - name: public_loans_usd_mn
        data_type: double
        description: What the third channel adds, in USD millions. Null without one.
      - name: named_usd_mn
        data_type: double
        description: "{{ doc('named_usd_mn') }}"
      - name: multilateral_usd_mn
        data_type: double
        description: >
          What the government owes to named institutions, in USD millions. The IMF is left out. Null
          where International Debt Statistics lists none, as for all rich countries.
      - name: all_named_usd_mn
        data_type: double
        description: Named creditor countries and multilateral lenders together.
      - name: unnamed_usd_mn
        data_type: double
        description: >
          The rest of the external debt, or 0 if the named amounts exceed it. It is too low by the
          overlap, which the named amounts count twice.
      - name: share_in_score
        data_type: double
        description: The share of the external debt that the score sees. It is not clipped at 1.
      - name: share_in_broad_score
        data_type: double
        description: "{{ doc('share_in_broad_score') }}"
      - name: share_named
        data_type: double
        description: The share that has a named holder, whether a country or an institution.
      - name: is_narrow
        data_type: boolean
        description: The score sees under a third of the external debt.
      - name: score_exceeds_debt
        data_type: boolean
        description: >
          `share_in_score` is above 1. Banks' securities count in both channels, and the claims on a
          ship registry or a financial centre include firms that its own total leaves out.
      - name: named_exceeds_debt
        data_type: boolean
        description: >
          `share_named` is above 1, for the same reasons.
      - name: overlap_usd_mn
        data_type: double
        description: "{{ doc('overlap_usd_mn') }}"
      - name: net_share_in_score
        data_type: double
        description: >
          `share_in_score` less the overlap. Null where that is unknown.
      - name: net_share_in_broad_score
        data_type: double
        description: >
          `share_in_broad_score` less the overlap. Null where that is unknown.
      - name: net_share_named
        data_type: double
        description: >
          `share_named` less the overlap. Null where that is unknown.
      - name: public_debt_usd_mn
        data_type: double
        description: >
          The government's total in `public_debt_creditors`, in USD millions. Null if it is unknown.
      - name: bondholders_usd_mn
        data_type: double
        description: >
          The bonds in that total. They are part of `unnamed_usd_mn`, except as far as Channel B
          names their holders.
      - name: no_public_loans_reason
        data_type: varchar
        description: "{{ doc('no_public_loans_reason') }}"
      - name: ids_series_missing
        data_type: varchar
        description: >
          The series of International Debt Statistics that no debtor has in this year, though others
          are loaded. The third channel or the multilateral lenders may then be understated.
      - name: is_total_exceeded
        data_type: boolean
        description: The named amounts exceed the debt by more than rounding to dollars explains.
      - name: net_named_exceeds_debt
        data_type: boolean
        description: >
          They exceed it even net of the overlap, as far as that is known.
      - name: widest_measure
        data_type: varchar
        description: >
          The measure of concentration that sees most of the debt, with which a country's summary
          leads: `broad_score` if there is a third channel, and otherwise `score`. Null if no
          creditor country is named.
      - name: conduit_share
        data_type: double
        description: >
          For a country in the seed `financial_centres` whose named debt exceeds its GDP, the share
          of that debt which lies beyond GDP: a sign of money that is only passed on. GDP is that of
          the nearest loaded year, and without any the share is 1. Null for other countries.
      - name: external_debt_to_gdp
        data_type: double
        description: >
          The external debt over that year's GDP. Null unless the total is dated to this year.
      - name: has_source_break
        data_type: boolean
        description: >
          The total is from another source than the country's last one, so the difference between
          them need be no change in its debt. Null for its first total, and unless the total is
          dated to this year.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: shares_of_the_debt_are_flagged_and_never_clipped
    description: >
      LK's score sees 16 of 64, the broad score 24, and 36 are named. LR's see more than all. IT's
      sees just all, and EL's just a third. MT has no total, and ZM no named creditor.
    model: debt_coverage
    given:
      - {input: ref('country_risk_inputs'), rows: []}
      - {input: ref('financial_centres'), rows: []}
      - input: ref('int_external_debt')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,source,source_year
          2024,LK,64,ewn,2023
          2024,LR,16,world_bank_external_debt,2024
          2024,IT,5,ewn,2022
          2024,EL,9,ewn,2022
          2023,LK,8,ewn,2023
          2024,MT,,,
          2024,ZM,20,ewn,2021
      - input: ref('int_channel_overlap')
        format: csv
        rows: |
          year,country_code,overlap_usd_mn
          2024,LK,2
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,position_usd_mn
          2024,banking,LK,10
          2024,portfolio,LK,6
          2024,public_loans,LK,5
          2024,public_loans,LK,3
          2024,banking,LR,17
          2024,portfolio,IT,5
          2024,banking,EL,3
          2023,banking,LK,3
          2023,public_loans,LK,7
          2024,banking,MT,1
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code,item,creditor_kind,debt_usd_mn
          2024,LK,multilateral,multilateral,11
          2024,LK,commercial_banks,multilateral,1
          2024,LK,bonds,bondholders,13
          2024,LK,other_private,bondholders,0.5
          2024,LK,bilateral,country,8
          2024,ZM,bonds,bondholders,14
    expect:
      format: csv
      rows: |
        year,country_code,external_debt_usd_mn,external_debt_source,external_debt_year,in_score_usd_mn,public_loans_usd_mn,named_usd_mn,multilateral_usd_mn,all_named_usd_mn,unnamed_usd_mn,share_in_score,share_in_broad_score,share_named,is_narrow,score_exceeds_debt,named_exceeds_debt,overlap_usd_mn,net_share_in_score,net_share_in_broad_score,net_share_named,public_debt_usd_mn,bondholders_usd_mn
        2024,LK,64,ewn,2023,16,8,24,12,36,28,0.25,0.375,0.5625,true,false,false,2,0.21875,0.34375,0.53125,33.5,13.5
        2024,LR,16,world_bank_external_debt,2024,17,,17,,17,0,1.0625,1.0625,1.0625,false,true,true,,,,,,
        2024,IT,5,ewn,2022,5,,5,,5,0,1,1,1,false,false,false,,,,,,
        2024,EL,9,ewn,2022,3,,3,,3,6,0.3333333333333333,0.3333333333333333,0.3333333333333333,false,false,false,,,,,,
        2023,LK,8,ewn,2023,3,7,10,,10,0,0.375,1.25,1.25,false,false,true,,,,,,
        2024,MT,,,,1,,1,,1,,,,,,,,,,,,,
        2024,ZM,20,ewn,2021,,,,,,20,,,,,,,,,,,14,14

  - name: a_debtor_without_public_loans_has_a_reason
    description: >
      Only two series are loaded for 2024, all five for 2022, and none for 2023. PK's and ZM's
      totals are unknown.
    model: debt_coverage
    given:
      - {input: ref('country_risk_inputs'), rows: []}
      - {input: ref('financial_centres'), rows: []}
      - input: ref('int_external_debt')
        format: csv
        rows: |
          year,country_code
          2024,LK
          2023,LK
          2022,LK
          2024,EL
          2024,PK
          2024,AO
          2024,ZM
      - input: ref('int_channel_overlap')
        rows: []
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,position_usd_mn
          2024,public_loans,LK,1
          2022,banking,LK,2
      - input: ref('int_public_debt')
        format: csv
        rows: |
          year,country_code,item,debt_usd_mn,flaw
          2024,LK,bilateral,1,
          2024,PK,bilateral,2,no total
          2024,AO,bonds,3,few creditors
          2024,ZM,bonds,4,creditors exceed total
          2022,LK,bilateral,5,
          2022,LK,multilateral,6,
          2022,LK,bonds,7,
          2022,LK,commercial_banks,8,
          2022,LK,other_private,9,
    expect:
      format: csv
      rows: |
        year,country_code,public_debt_usd_mn,no_public_loans_reason,ids_series_missing
        2024,LK,1,,"multilateral, commercial_banks, other_private"
        2023,LK,,not loaded,
        2022,LK,35,no creditor country,
        2024,EL,,not covered,"multilateral, commercial_banks, other_private"
        2024,PK,,no total,"multilateral, commercial_banks, other_private"
        2024,AO,3,few creditors,"multilateral, commercial_banks, other_private"
        2024,ZM,,creditors exceed total,"multilateral, commercial_banks, other_private"

  - name: the_flags_are_of_gross_shares_and_turn_at_their_thresholds
    description: >
      IT's score sees a thousandth more than all, and much less net. EL's sees just over a third,
      and under it net. US's sees just under a third. Only the institutions take LK past its total.
    model: debt_coverage
    given:
      - {input: ref('country_risk_inputs'), rows: []}
      - {input: ref('financial_centres'), rows: []}
      - input: ref('int_external_debt')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn
          2009,IT,1000
          2009,EL,2000
          2009,US,3000
          2009,LK,4000
      - input: ref('int_channel_overlap')
        format: csv
        rows: |
          year,country_code,overlap_usd_mn
          2009,IT,200
          2009,EL,100
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,position_usd_mn
          2009,banking,IT,1001
          2009,banking,EL,667
          2009,banking,US,999
          2009,banking,LK,3999
      - input: ref('int_public_debt')
        rows: [{year: 2009, country_code: LK, creditor_kind: multilateral, debt_usd_mn: 2}]
    expect:
      format: csv
      rows: |
        country_code,is_narrow,score_exceeds_debt,named_exceeds_debt,net_named_exceeds_debt
        IT,false,true,true,false
        EL,false,false,false,false
        US,true,false,false,false
        LK,false,false,true,true

  - name: only_a_centre_that_owes_more_than_its_gdp_is_a_conduit
    description: >
      IE's nearest GDP is a quarter of its named debt. LB is on the list too, but owes just its GDP.
      JE has no GDP, LR is not on the list, and VU has no named creditor.
    model: debt_coverage
    given:
      - input: ref('int_external_debt')
        format: csv
        rows: |
          year,country_code
          2008,IE
          2019,LB
          2019,JE
          2019,LR
          2019,VU
      - {input: ref('int_channel_overlap'), rows: []}
      - {input: ref('int_public_debt'), rows: []}
      - input: ref('int_broad_positions')
        format: csv
        rows: |
          year,channel,country_code,position_usd_mn
          2008,banking,IE,700
          2008,public_loans,IE,100
          2019,public_loans,LB,50
          2019,portfolio,JE,9
          2019,banking,LR,17
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2001,IE,90
          2006,IE,200
          2008,IE,
          2010,IE,230
          2019,LB,50
          2019,LR,3
      - input: ref('financial_centres')
        rows: [{country_code: IE}, {country_code: LB}, {country_code: JE}, {country_code: VU}]
    expect:
      format: csv
      rows: |
        country_code,widest_measure,conduit_share
        IE,broad_score,0.75
        LB,broad_score,
        JE,score,1
        LR,score,
        VU,,

  - name: only_a_years_own_total_is_set_against_gdp_and_the_last_source
    description: LK's total of 2020 is carried into 2021. PK has no GDP, and MT's total no year.
    model: debt_coverage
    given:
      - input: ref('int_external_debt')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,source,source_year
          2019,LK,10,ewn,2019
          2020,LK,12,ewn,2020
          2021,LK,12,ewn,2020
          2022,LK,15,world_bank_qeds,2022
          2023,LK,21,world_bank_qeds,2023
          2024,LK,27,ewn,2024
          2022,PK,7,world_bank_external_debt,2022
          2022,MT,3,country_inputs,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2019,LK,80
          2020,LK,16
          2021,LK,48
          2022,LK,30
          2023,LK,14
          2024,LK,9
          2022,MT,6
      - {input: ref('int_channel_overlap'), rows: []}
      - {input: ref('int_public_debt'), rows: []}
      - {input: ref('int_broad_positions'), rows: []}
      - {input: ref('financial_centres'), rows: []}
    expect:
      format: csv
      rows: |
        year,country_code,external_debt_to_gdp,has_source_break
        2019,LK,0.125,
        2020,LK,0.75,false
        2021,LK,,
        2022,LK,0.5,true
        2023,LK,1.5,false
        2024,LK,3,true
        2022,PK,,
        2022,MT,,
