# Snakemake reads these defaults from beside the Snakefile. Its command line overrides them.

# One bad case never stops the others.
keep-going: true

# A killed build needs no mending by hand. Builds take a lock of their own, which ends with them.
rerun-incomplete: true
nolock: true

# The jobs are many and alike: solving a linear program to choose among them costs more than it saves.
scheduler: greedy
scheduler-subsample: 32
