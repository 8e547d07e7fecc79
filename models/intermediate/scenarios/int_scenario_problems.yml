models:
  - name: int_scenario_problems
    description: |
      One row per reason why a scenario cannot be run. Any row fails the build.
    data_tests:
      - holds:
          name: every_scenario_can_be_run
          description: Correct the scenario in its seed, or the dbt variable that it takes.
          arguments:
            condition: >-
              problem is null
    columns:
      - name: scenario
        description: "{{ doc('scenario') }}"
      - name: problem
        description: What is wrong.
