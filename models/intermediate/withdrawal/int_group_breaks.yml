models:
  - name: int_group_breaks
    description: |
      One row per year and group on whose members there are bank claims or securities in that year and
      the one before: what changed in the data between the two.
    data_tests:
      - unique_key:
          name: unique_key_int_group_breaks
          arguments:
            columns: [year, group_code]
            as_many_as: >
              with scored as (
                  select distinct year, group_code from {{ ref('group_members') }}
                  inner join {{ ref('channel_concentration') }} using (year, country_code)
              )
              from scored intersect select year + 1, group_code from scored
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: group_code
        description: "{{ doc('group_code') }}"
      - name: break_causes
        description: "{{ doc('group_breaks') }}"
      - name: has_other_members
        description: Its members are not those of the year before.
      - name: entered_creditors
        description: The outside creditors that are new, in the channel in which they hold most.
      - name: entered_share
        description: Their share of that channel.
      - name: left_creditors
        description: Those that are gone, in the channel in which they held most.
      - name: left_share
        description: Their share of that channel in the year before.
