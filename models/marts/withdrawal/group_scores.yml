models:
  - name: group_scores
    description: |
      One row per year and group on whose members some claim is named: its dependency score as one debtor.

      What members hold on each other is dropped, the rest is added up by channel and creditor, and ISI's
      formula is applied to Channels A and B:

          C = Σ share²        score = (C_A·W_A + C_B·W_B) / (W_A + W_B)

      The members' external debts include their debts to each other, so a group has no total debt.
      Its amounts are set against GDP instead. This is findep's own measure, and not part of ISI v0.1.
    data_tests:
      - unique_key:
          name: unique_key_group_scores
          arguments:
            columns: [year, group_code]
            as_many_as: select distinct year, group_code from {{ ref('int_group_positions') }}
      - fractions:
          name: fractions_group_scores
          arguments: {required: [outside_share], optional: [score, banking_hhi, portfolio_hhi]}
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: group_code
        data_type: varchar
        description: "{{ doc('group_code') }}"
      - name: score
        data_type: double
        description: >
          From near 0, for many outside creditors, to 1 for a single one. Null if no outside
          creditor is named in Channel A or B.
      - name: banking_hhi
        data_type: double
        description: "{{ doc('banking_hhi') }}"
      - name: banking_usd_mn
        data_type: double
        description: What outside banks hold (Channel A), in USD millions. Null if none is named.
      - name: portfolio_hhi
        data_type: double
        description: "{{ doc('portfolio_hhi') }}"
      - name: portfolio_usd_mn
        data_type: double
        description: The debt securities held outside (Channel B). Null if none is named.
      - name: basis
        data_type: varchar
        description: "{{ doc('score_basis') }}"
      - name: creditor_count
        data_type: bigint
        description: The outside creditor countries in Channels A and B.
      - name: is_thin
        data_type: boolean
        description: "{{ doc('is_thin') }}"
      - name: public_loans_usd_mn
        data_type: double
        description: Loans from outside to the members' governments. They are not in the score.
      - name: named_usd_mn
        data_type: double
        description: What outside creditors hold in all three channels, in USD millions.
      - name: inside_usd_mn
        data_type: double
        description: What members hold on each other.
      - name: outside_share
        data_type: double
        description: "`named_usd_mn` over the sum of the two."
      - name: share_of_gdp
        data_type: double
        description: "`named_usd_mn` over `gdp_usd_mn`."
      - name: member_count
        data_type: bigint
        description: How many members it has in that year.
      - name: members_without_banking
        data_type: varchar
        description: >
          The members on which no bank claim is named, largest economy first. Null if there are
          none.
      - name: members_without_portfolio
        data_type: varchar
        description: The same for debt securities.
      - name: members_without_gdp
        data_type: varchar
        description: The members whose GDP of that year is not loaded.
      - name: is_partial
        data_type: boolean
        description: "{{ doc('group_is_partial') }}"
      - name: gdp_usd_mn
        data_type: double
        description: The members' GDP together. Null unless each member has a figure.
      - name: missing_creditors
        data_type: varchar
        description: >
          Outside creditors whose figure for a member is missing, though they had one within two
          years, largest first. From `missing_pairs`.
      - name: missing_usd_mn
        data_type: double
        description: The sum of those nearest figures, in USD millions. No amount here includes it.
      - name: has_notable_gap
        data_type: boolean
        description: "`missing_usd_mn` is over 0.5% of `named_usd_mn`."
      - name: is_comparable
        data_type: boolean
        description: >
          Nothing breaks the comparison with the year before. Null if that year has no figures.
      - name: break_causes
        data_type: varchar
        description: "{{ doc('group_breaks') }}"
      - name: has_other_members
        data_type: boolean
        description: Its members are not those of the year before.
      - name: entered_creditors
        data_type: varchar
        description: The outside creditors that are new, in the channel in which they hold most.
      - name: entered_share
        data_type: double
        description: Their share of that channel.
      - name: left_creditors
        data_type: varchar
        description: Those that are gone, in the channel in which they held most.
      - name: left_share
        data_type: double
        description: Their share of that channel in the year before.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: the_score_weighs_two_channels_of_outside_creditors
    description: >
      For `north`, (0.625 × 64 + 0.5 × 192) / 256. Public loans and members' claims stay out of
      it.
    model: group_scores
    given:
      - input: ref('int_group_positions')
        format: csv
        rows: |
          year,group_code,channel,creditor_code,is_outside,position_usd_mn
          2024,north,banking,US,true,48
          2024,north,banking,JP,true,16
          2024,north,portfolio,US,true,96
          2024,north,portfolio,CH,true,96
          2024,north,public_loans,CN,true,208
          2024,north,public_loans,US,true,48
          2024,north,banking,EE,false,1024
          2024,north,public_loans,EE,false,512
          2023,north,banking,US,true,48
          2023,north,banking,JP,true,16
          2023,north,portfolio,CH,true,64
          2022,north,banking,US,true,7
          2024,south,public_loans,CN,true,112
          2024,south,portfolio,US,true,200
          2024,south,public_loans,JP,true,200
          2024,world,banking,US,false,9
      - input: ref('int_group_coverage')
        format: csv
        rows: |
          year,group_code,member_count,members_without_banking,members_without_portfolio,members_without_gdp,is_partial,gdp_usd_mn,missing_creditors,missing_usd_mn
          2024,north,3,LT,LV,,true,4096,SE,2.625
          2023,north,2,,,,false,256,,
          2022,north,2,,,,false,28,,
          2024,south,4,,,MT,false,,DK,2.5
          2024,world,5,,,,false,100,,
          2024,unnamed,6,,,,false,200,,
      - input: ref('int_group_breaks')
        format: csv
        rows: |
          year,group_code,break_causes,has_other_members,entered_creditors,entered_share,left_creditors,left_share
          2024,north,entered,true,JP,0.25,DK,0.03125
          2024,south,,false,,0,,0
    expect:
      format: csv
      rows: |
        year,group_code,score,banking_hhi,banking_usd_mn,portfolio_hhi,portfolio_usd_mn,basis,creditor_count,is_thin,public_loans_usd_mn,named_usd_mn,inside_usd_mn,outside_share,share_of_gdp,member_count,members_without_banking,members_without_portfolio,members_without_gdp,is_partial,gdp_usd_mn,missing_creditors,missing_usd_mn,has_notable_gap,is_comparable,break_causes,has_other_members,entered_creditors,entered_share,left_creditors,left_share
        2022,north,1,1,7,,,banking_only,1,true,,7,0,1,0.25,2,,,,false,28,,,false,,,,,,,
        2023,north,0.8125,0.625,64,1,64,both,3,false,,128,0,1,0.5,2,,,,false,256,,,false,,,,,,,
        2024,north,0.53125,0.625,64,0.5,192,both,3,false,256,512,1536,0.25,0.125,3,LT,LV,,true,4096,SE,2.625,true,false,entered,true,JP,0.25,DK,0.03125
        2024,south,1,,,1,200,portfolio_only,1,true,312,512,0,1,,4,,,MT,false,,DK,2.5,false,true,,false,,0,,0
        2024,world,,,,,,,,,,0,9,0,0,5,,,,false,100,,,false,,,,,,,
