# For each data test, a statement that puts rows in the sample which the test must catch.
sample_and_real_loads_never_mix: >
  update staging.stg_findep__loads set is_sample = load_id > 1
rows_reconcile: >
  update marts.load_audit set rows = rows + 1 where outcome = 'aggregate'
amounts_reconcile: >
  update raw.imf_pip set unit_multiplier = 3 where line = 2
every_code_is_known: >
  insert into marts.unknown_codes (code) values ('QQ')
every_source_is_audited: insert into staging.stg_findep__sources (source) values ('new')
the_seeds_agree: >
  insert into intermediate.int_seed_problems values ('p')
