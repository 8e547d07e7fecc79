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
