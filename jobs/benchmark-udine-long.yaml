# The Mankowska and Italian days of 100 patients and more.
instances: [data/udine/mankowska/InstanzVNS*, "data/udine/italian/*-p[1-9][0-9][0-9]-*"]
solvers:
  search-5m: {time_limit: 5m}
best_known: data/udine/best-known.csv
