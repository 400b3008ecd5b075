"""Building reports through Snakemake: what to build, the stages, and the processes that run them."""
