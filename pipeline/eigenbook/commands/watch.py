"""`eigenbook watch`."""

import time
from contextlib import suppress

from eigenbook.commands import options
from eigenbook.commands.terminal import complain, print_built
from eigenbook.errors import Problems
from eigenbook.workflow.discovery import find_cases
from eigenbook.workflow.failures import BuildError, explain

_SECONDS_BETWEEN_LOOKS = 0.25


def watch(
    paths: options.Paths = None,
    out: options.Out = options.REPORTS,
    lang: options.Lang = "en",
    templates: options.Templates = None,
    cores: options.Cores = None,
) -> None:
    """Rebuild the HTML of a case each time it is saved, until Ctrl-C."""
    from eigenbook.workflow.folders import UP_TO_HTML
    from eigenbook.workflow.runner import Snakemake
    from eigenbook.workflow.stages import preload_for
    from eigenbook.workflow.watching import Watcher
    from eigenbook.workflow.workers import preload

    paths, problems = paths or [options.CASES], Problems()
    find_cases([path for path in paths if not path.is_dir()], problems)
    problems.raise_any()
    watcher = Watcher(paths, out, options.chosen_style(lang, "a4", templates), Snakemake(cores))
    with suppress(KeyboardInterrupt):
        if built := watcher.rebuild():
            print_built(built, out)
        print("Watching for changes. Ctrl-C stops.", flush=True)
        preload(preload_for(UP_TO_HTML))
        while True:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            try:
                built = watcher.rebuild()
            except (BuildError, OSError) as error:
                complain([explain(error)])
            else:
                if built:
                    print(f"\n{time.strftime('%X')}", flush=True)
                    print_built(built, out)
