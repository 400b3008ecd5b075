"""Snakemake's own command line, without its limit on the rate of jobs, which no argument turns off.

The limit spares a cluster's queue. On one machine it only costs: each finished job leaves a timer that
wakes the scheduler every second, so the work grows with the square of the number of jobs.
"""

import sys

from eigenbook.workflow.collector import collect_lazily

if __name__ == "__main__":
    collect_lazily()
    from snakemake.cli import args_to_api, parse_args

    parser, arguments = parse_args(sys.argv[1:])
    arguments.max_jobs_per_timespan = None
    sys.exit(0 if args_to_api(arguments, parser) else 1)
