telemetry:
  enabled: false

# Runs share one staging database, so they take turns.
concurrency:
  runs:
    max_concurrent_runs: 1

# No "join the community" dialog.
nux:
  enabled: false
