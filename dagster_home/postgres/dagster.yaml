# Dagster's runs, events and schedules in PostgreSQL. It needs `pip install ".[postgres]"`.
storage:
  postgres:
    postgres_url:
      env: PRISONPOP_POSTGRES_URL

telemetry:
  enabled: false

# Runs share one staging database, so they take turns.
concurrency:
  runs:
    max_concurrent_runs: 1

# No "join the community" dialog.
nux:
  enabled: false
