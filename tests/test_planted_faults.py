from pathlib import Path

import yaml

from eigenbook import resources

TABLE = Path(__file__).parents[1] / "benchmarks" / "faults.yaml"


def test_every_fault_of_the_benchmark_can_still_be_planted():
    for module, faults in yaml.safe_load(TABLE.read_text(encoding="utf-8")).items():
        source = (resources.PACKAGE / module).read_text(encoding="utf-8")
        for _, right, wrong in faults:
            assert right in source, f"{module} no longer has: {right}"
            compile(source.replace(right, wrong, 1), module, "exec")
