models:
  - name: int_seed_problems
    description: >
      One row per way in which the seeds of countries, codes, groups and financial centres
      disagree with each other, with `checked_areas` or with `checked_groups`. Any row fails the build.
    data_tests:
      - holds:
          name: the_seeds_agree
          description: >
            Correct the seed. If you meant to change or remove a code, a name or a member of a
            group, do the same in seeds/checked_areas.csv or seeds/checked_groups.csv.
          arguments:
            condition: >-
              problem is null
    columns:
      - name: problem
        description: What disagrees.
