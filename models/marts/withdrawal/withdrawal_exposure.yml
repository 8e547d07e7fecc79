models:
  - name: withdrawal_exposure
    description: |
      One row per year, debtor and creditor, which is a country or a group: what it holds, what the
      government owes it in the next year, and each against the debtor's reserves.

      These are amounts at stake, not a forecast, and a holding is a floor: `creditor_coverage` says what
      cannot be seen. A creditor has a row if it has a named holding or a payment due. Groups overlap, so
      filter on `creditor_code` before you add up.
    data_tests:
      - unique_key:
          name: unique_key_withdrawal_exposure
          arguments:
            columns: [year, country_code, creditor_code]
            as_many_as: >
              with pairs as (
                  select year, country_code, creditor_code as member_code from {{ ref('broad_creditors') }}
              )
              select year, country_code, creditor_code
              from pairs inner join {{ ref('int_creditor_members') }} using (year, member_code)
              union
              select members.year, debtor_code, members.creditor_code
              from {{ ref('int_debt_service') }} as service
              inner join {{ ref('int_creditor_members') }} as members
                  on service.year = members.year + 1 and service.creditor_code = members.member_code
              group by all having sum(service_usd_mn) != 0
      - non_negative:
          arguments: {columns: [held_usd_mn, held_to_reserves, creditor_share_of_gdp]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: The debtor.
      - name: creditor_code
        data_type: varchar
        description: "{{ doc('withdrawal_creditor') }}"
      - name: held_usd_mn
        data_type: double
        description: >
          What the creditor holds, from `broad_creditors`, in USD millions: the most that it could
          withdraw. Null if only a payment is known.
      - name: banking_usd_mn
        data_type: double
        description: Its banks' claims (Channel A), in USD millions. Null if none is named.
      - name: portfolio_usd_mn
        data_type: double
        description: Its debt securities (Channel B), in USD millions. Null if none is named.
      - name: public_loans_usd_mn
        data_type: double
        description: Its loans to governments, in USD millions. Null if none counts.
      - name: share_of_external_debt
        data_type: double
        description: The holding over the debtor's total in `debt_coverage`.
      - name: share_of_gdp
        data_type: double
        description: The holding over the debtor's GDP.
      - name: due_usd_mn
        data_type: double
        description: >
          Principal and interest that the government owes the creditor in the next year, on loans
          that it took or guarantees. Bonds are left out. Null where the International Debt
          Statistics do not cover the debtor, or do not list this creditor and name no country for
          most of the payments.
      - name: is_scheduled
        data_type: boolean
        description: >
          The next year lies after the edition's last stock, so the amount is the schedule on the
          debt that existed then. If false, it is what was paid. Null if no stocks are loaded.
      - name: reserves_usd_mn
        data_type: double
        description: The debtor's reserves, as in `country_risk_inputs`. They are gross.
      - name: reserves_source
        data_type: varchar
        description: Where they come from. Those of `ewn` leave out gold.
      - name: reserves_year
        data_type: integer
        description: The year that they are from. Null for a figure of the user's that has none.
      - name: held_to_reserves
        data_type: double
        description: The holding over the reserves. Read it beside `debtor_class`.
      - name: due_to_reserves
        data_type: double
        description: What is due over the reserves.
      - name: creditor_share_of_gdp
        data_type: double
        description: >
          The holding over the creditor's GDP. For a group, null unless each of the other members
          has a figure.
      - name: held_back_usd_mn
        data_type: double
        description: What the debtor holds on the creditor. Null if none is named.
      - name: is_member
        data_type: boolean
        description: The creditor is a group to which the debtor belongs.
      - name: issues_reserve_currency
        data_type: boolean
        description: "{{ doc('issues_reserve_currency') }}"
      - name: is_ship_registry
        data_type: boolean
        description: "{{ doc('is_ship_registry') }}"
      - name: is_financial_centre
        data_type: boolean
        description: It is in the seed `financial_centres`.
      - name: pools_reserves
        data_type: boolean
        description: "{{ doc('pools_reserves') }}"
      - name: is_advanced
        data_type: boolean
        description: >
          An advanced economy today. Such a country can often borrow in its own currency, and may
          keep small reserves by choice.
      - name: debtor_class
        data_type: varchar
        description: "{{ doc('debtor_class') }}"
      - name: rank_in_class
        data_type: bigint
        description: >
          Its place among the creditor's debtors of the same class. Where reserves are known, by the
          holding over them or, without a holding, what is due. For centres and registries by
          amount, and for the rest by share of GDP and then by amount.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: a_creditor_holds_and_is_due_amounts_against_the_debtors_means
    description: >
      `bloc` counts without the debtor itself. LA owes JP nothing in 2025, PK owes CN without a
      named holding, and nothing is known of what JP owes.
    model: withdrawal_exposure
    given:
      - input: ref('int_creditor_members')
        format: csv
        rows: |
          year,creditor_code,member_code
          2024,CN,CN
          2024,JP,JP
          2024,bloc,CN
          2024,bloc,JP
          2024,bloc,LA
          2023,CN,CN
      - input: ref('int_debtor_means')
        format: csv
        rows: |
          year,country_code,external_debt_usd_mn,gdp_usd_mn,reserves_usd_mn,reserves_source,reserves_year,issues_reserve_currency,is_ship_registry,is_financial_centre,pools_reserves,is_advanced,debtor_class
          2024,LA,64,32,8,ewn,2023,false,false,false,true,false,reserves known
          2024,PK,128,256,2,world_bank_reserves,2024,false,false,false,false,false,reserves known
          2024,JP,512,224,16,world_bank_reserves,2024,true,false,false,false,true,reserve currency
          2024,CN,,800,,,,false,true,false,false,false,centre or registry
          2023,LA,40,20,5,country_inputs,,false,false,true,false,false,centre or registry
          2023,CN,,640,,,,false,false,false,false,false,reserves unknown
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code,creditor_code,banking_usd_mn,portfolio_usd_mn,public_loans_usd_mn,total_usd_mn
          2024,LA,CN,1,4,20,25
          2024,LA,JP,2,5,7,14
          2024,JP,CN,,50,,50
          2024,JP,LA,2,,,2
          2024,CN,LA,,3,,3
          2024,CN,JP,,,28,28
          2023,LA,CN,,,10,10
      - input: ref('int_debt_service')
        format: csv
        rows: |
          year,debtor_code,creditor_code,service_usd_mn,is_scheduled,principal_usd_mn
          2025,LA,CN,6,true,0
          2025,LA,RU,1,true,0
          2025,LA,WLD,14,true,0
          2025,PK,CN,11,true,0
          2025,PK,JP,0,true,0
          2025,PK,WLD,30,true,0
          2024,LA,CN,15,false,0
          2024,LA,WLD,17,false,0
    expect:
      format: csv
      rows: |
        year,country_code,creditor_code,held_usd_mn,banking_usd_mn,portfolio_usd_mn,public_loans_usd_mn,share_of_external_debt,share_of_gdp,due_usd_mn,is_scheduled,reserves_usd_mn,reserves_source,reserves_year,held_to_reserves,due_to_reserves,creditor_share_of_gdp,held_back_usd_mn,is_member,issues_reserve_currency,is_ship_registry,is_financial_centre,pools_reserves,is_advanced,debtor_class,rank_in_class
        2023,LA,CN,10,,,10,0.25,0.5,15,false,5,country_inputs,,2,3,0.015625,,false,false,false,true,false,false,centre or registry,1
        2024,JP,CN,50,,50,,0.09765625,0.22321428571428573,,,16,world_bank_reserves,2024,3.125,,0.0625,28,false,true,false,false,false,true,reserve currency,1
        2024,LA,CN,25,1,4,20,0.390625,0.78125,6,true,8,ewn,2023,3.125,0.75,0.03125,3,false,false,false,false,true,false,reserves known,2
        2024,PK,CN,,,,,,,11,true,2,world_bank_reserves,2024,,5.5,,,false,false,false,false,false,false,reserves known,1
        2024,CN,JP,28,,,28,,0.035,,,,,,,,0.125,50,false,false,true,false,false,false,centre or registry,1
        2024,LA,JP,14,2,5,7,0.21875,0.4375,0,true,8,ewn,2023,1.75,0,0.0625,2,false,false,false,false,true,false,reserves known,1
        2024,CN,bloc,31,,3,28,,0.03875,,,,,,,,0.12109375,75,true,false,true,false,false,false,centre or registry,1
        2024,JP,bloc,52,2,50,,0.1015625,0.23214285714285715,,,16,world_bank_reserves,2024,3.25,,0.0625,42,true,true,false,false,false,true,reserve currency,1
        2024,LA,bloc,39,3,9,27,0.609375,1.21875,6,true,8,ewn,2023,4.875,0.75,0.0380859375,5,true,false,false,false,true,false,reserves known,2
        2024,PK,bloc,,,,,,,11,true,2,world_bank_reserves,2024,,5.5,,,false,false,false,false,false,false,reserves known,1

  - name: a_groups_sum_is_unknown_unless_each_other_member_has_a_figure
    description: >
      Elsewhere no total shows that the files have all creditors, so `bloc` has a sum only for LA,
      its third member. Only LA lacks a GDP. Series are lacking for PK's payment to JP. HT has a
      total, but most of it has no name.
    model: withdrawal_exposure
    given:
      - input: ref('int_creditor_members')
        format: csv
        rows: |
          year,creditor_code,member_code
          2024,CN,CN
          2024,bloc,CN
          2024,bloc,JP
          2024,bloc,LA
      - input: ref('int_debtor_means')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,LA,
          2024,PK,256
          2024,JP,224
          2024,CN,800
          2024,LK,90
          2024,HT,20
          2024,SY,30
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code,creditor_code,total_usd_mn
          2024,LA,CN,25
          2024,PK,CN,50
          2024,JP,CN,100
          2024,HT,CN,200
      - input: ref('int_debt_service')
        format: csv
        rows: |
          year,debtor_code,creditor_code,service_usd_mn,is_scheduled
          2025,LA,CN,6,true
          2025,LA,JP,1,true
          2025,PK,CN,11,false
          2025,PK,JP,,false
          2025,PK,LA,2,false
          2025,LK,CN,-3,true
          2025,SY,CN,,true
          2025,HT,JP,4,true
          2025,HT,WLD,9,true
    expect:
      format: csv
      rows: |
        country_code,creditor_code,held_usd_mn,due_usd_mn,is_scheduled,creditor_share_of_gdp
        HT,CN,200,,,0.25
        JP,CN,100,,,0.125
        LA,CN,25,6,true,0.03125
        LK,CN,,-3,true,
        PK,CN,50,11,false,0.0625
        HT,bloc,200,4,true,
        JP,bloc,100,,,
        LA,bloc,25,7,true,0.0244140625
        LK,bloc,,,,
        PK,bloc,50,,,

  - name: each_class_of_debtor_ranks_by_its_own_measure
    description: >
      Each class would rank otherwise by another's measure. ZM has a payment only.
    model: withdrawal_exposure
    given:
      - input: ref('int_creditor_members')
        format: csv
        rows: |
          year,creditor_code,member_code
          2024,CN,CN
          2023,CN,CN
      - input: ref('int_debtor_means')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn,reserves_usd_mn,debtor_class
          2024,CN,800,,reserves unknown
          2023,CN,700,,reserves unknown
          2023,LA,9,1,reserves known
          2024,LA,90,1,reserves known
          2024,PK,30,10,reserves known
          2024,ZM,20,2,reserves known
          2024,DE,100,1,reserve currency
          2024,FR,10,50,reserve currency
          2024,KY,1,1,centre or registry
          2024,LU,70,60,centre or registry
          2024,CU,,,reserves unknown
          2024,KP,,,reserves unknown
          2024,SY,,,reserves unknown
          2024,SO,,,reserves unknown
          2024,VE,40,,reserves unknown
      - input: ref('broad_creditors')
        format: csv
        rows: |
          year,country_code,creditor_code,total_usd_mn
          2023,LA,CN,50
          2024,LA,CN,5
          2024,PK,CN,20
          2024,DE,CN,9
          2024,FR,CN,7
          2024,KY,CN,11
          2024,LU,CN,13
          2024,CU,CN,2
          2024,KP,CN,2
          2024,SY,CN,4
          2024,VE,CN,1
      - input: ref('int_debt_service')
        format: csv
        rows: |
          year,debtor_code,creditor_code,service_usd_mn
          2025,LA,CN,0.5
          2025,PK,CN,70
          2025,ZM,CN,6
          2025,SO,CN,3
          2025,CU,CN,8
    expect:
      format: csv
      rows: |
        year,country_code,debtor_class,rank_in_class
        2023,LA,reserves known,1
        2024,CU,reserves unknown,4
        2024,DE,reserve currency,2
        2024,FR,reserve currency,1
        2024,KP,reserves unknown,5
        2024,KY,centre or registry,2
        2024,LA,reserves known,1
        2024,LU,centre or registry,1
        2024,PK,reserves known,3
        2024,SO,reserves unknown,3
        2024,SY,reserves unknown,2
        2024,VE,reserves unknown,1
        2024,ZM,reserves known,2
