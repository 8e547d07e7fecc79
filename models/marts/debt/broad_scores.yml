models:
  - name: broad_scores
    description: |
      One row per year and country: the score with a third channel, loans to the government. It is
      findep's own, and no part of ISI v0.1. With C each channel's concentration and W its volume:

          broad_score = Σ C·W / Σ W        over the channels that the country has

      Without a third channel it equals the score.

      {{ doc('public_loans') }}
    data_tests:
      - unique_key:
          arguments: {columns: [year, country_code]}
      - fractions:
          arguments: {required: [broad_score, top_creditor_share], optional: [public_loans_hhi]}
      - holds:
          name: two_channels_give_the_score
          arguments:
            condition: public_loans_usd_mn is not null or abs(broad_score - score) < 1e-12
    columns:
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: broad_score
        data_type: double
        description: From 0 (spread out) to 1 (one creditor country).
      - name: score
        data_type: double
        description: The score of `dependency_scores`. Null if the country has public loans alone.
      - name: banking_hhi
        data_type: double
        description: "{{ doc('banking_hhi') }}"
      - name: banking_usd_mn
        data_type: double
        description: Bank claims with a named creditor, in USD millions. Null if there are none.
      - name: portfolio_hhi
        data_type: double
        description: "{{ doc('portfolio_hhi') }}"
      - name: portfolio_usd_mn
        data_type: double
        description: Debt securities with a named holder, in USD millions. Null if there are none.
      - name: public_loans_hhi
        data_type: double
        description: Concentration of the third channel. Null if the country has none.
      - name: public_loans_usd_mn
        data_type: double
        description: The third channel's volume, in USD millions. Null if there is none.
      - name: named_usd_mn
        data_type: double
        description: "{{ doc('named_usd_mn') }}"
      - name: top_creditor_code
        data_type: varchar
        description: The country that holds most over all channels; of equals, the first by code.
      - name: top_creditor_share
        data_type: double
        description: Its share of `named_usd_mn`, not of the whole debt.
      - name: creditor_count
        data_type: bigint
        description: Its named creditor countries. One that is in several channels counts once.
      - name: channels
        data_type: varchar
        description: >
          Those of `banking`, `portfolio` and `public_loans` that it has, joined by commas.
      - name: no_public_loans_reason
        data_type: varchar
        description: "{{ doc('no_public_loans_reason') }}"
      - name: channel_missing_in_year
        data_type: varchar
        description: >
          `banking`, `portfolio` or `both`, if no country has that channel in this year. Such a
          year's scores cannot be compared with those of other years.
      - name: lacks_a_channel
        data_type: boolean
        description: >
          It lacks Channel A or B in a year that has it, or its public loans are loaded only in
          part.
      - name: is_thin
        data_type: boolean
        description: It rests on fewer than three named creditors or on under USD 100 million.
      - name: share_in_broad_score
        data_type: double
        description: "{{ doc('share_in_broad_score') }}"
      - name: is_narrow
        data_type: boolean
        description: >
          The broad score sees under a third of the external debt. Null without a total.
      - name: eu_rank
        data_type: bigint
        description: Its rank among the EU-27; 1 is the most concentrated. Null outside the EU.
      - name: eu_ranked_among
        data_type: bigint
        description: How many members have a broad score in this year. Null outside the EU.
      - name: world_rank
        data_type: bigint
        description: Its rank among all countries, thin and narrow scores included.
      - name: world_ranked_among
        data_type: bigint
        description: How many countries have a broad score in this year.
      - name: previous_broad_score
        data_type: double
        description: The broad score of the year before. Null if there is none.
      - name: break_causes
        data_type: varchar
        description: >
          Why the year cannot be compared with the one before: `basis` if the channels differ, and
          `entered` or `left` if such creditors hold over 5% of a channel.
      - name: is_comparable
        data_type: boolean
        description: >
          Nothing breaks the line from the year before. Null if that has no broad score.
      - name: entered_creditors
        data_type: varchar
        description: The new creditors of the channel in which they hold most, largest first.
      - name: entered_share
        data_type: double
        description: Their share of that channel. Null if no channel is in both years.
      - name: left_creditors
        data_type: varchar
        description: The creditors that left the channel in which they held most, largest first.
      - name: left_share
        data_type: double
        description: >
          Their share of that channel in the year before. Null if no channel is in both years.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"
