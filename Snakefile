"""Case files to reports: solve -> compare, figures -> html -> pdf, and the index.

    snakemake --cores 2 [--config cases=PATH out=DIR lang=it paper=letter templates=DIR]

Paths in the rules are relative to the output folder. `job FUNCTION KEY=VALUE...` calls a function of the
eigenbook package, in a warm worker if there is one. See docs/building.md.
"""

from eigenbook.workflow import client, hooks
from eigenbook.workflow.plan import ERRATA, INDEX, INDEX_LOG, INDEXED, SOLVED, Plan

plan = Plan.from_config(config)

shell.prefix('job() {{ exec {client.COMMAND:q} "$@"; }};')


workdir: plan.out


wildcard_constraints:
    case="[^./][^/]*",


onstart:
    if "folders" not in config:
        hooks.begin(plan, workers=workflow.cores if workflow.local_exec else 0)


onerror:
    hooks.index_despite_failures(plan)


localrules:
    all,
    index,


rule all:
    input:
        plan.outputs,
        expand(SOLVED, case=plan.cases),
        INDEX,
        ERRATA,
        INDEXED,


rule solve:
    input:
        plan.case_inputs,
    output:
        "{case}/results.json",
        touch(SOLVED),
    log:
        ".eigenbook/cases/{case}/solve.log",
    params:
        case=plan.case_file,
        revision=lambda wildcards: plan.revision(wildcards.case),
        fingerprint=plan.fingerprint("solve"),
    conda:
        "environment.yaml"
    shell:
        "job workflow.stages.solve folder={wildcards.case:q} case={params.case:q}"
        " revision={params.revision:q} > {log:q}"


rule compare:
    input:
        rules.solve.output,
    output:
        "{case}/checks.csv",
    log:
        ".eigenbook/cases/{case}/compare.log",
    params:
        case=plan.case_file,
        fingerprint=plan.fingerprint("compare"),
    conda:
        "environment.yaml"
    shell:
        "job workflow.stages.compare folder={wildcards.case:q} case={params.case:q} > {log:q}"


rule figures:
    input:
        rules.solve.output,
    output:
        "{case}/figures.json",
    log:
        ".eigenbook/cases/{case}/figures.log",
    params:
        style=lambda _: plan.style.arguments("lang", "templates"),
        fingerprint=plan.fingerprint("figures"),
    conda:
        "environment.yaml"
    shell:
        "job workflow.stages.figures folder={wildcards.case:q} {params.style:q} > {log:q}"


rule html:
    input:
        rules.solve.output,
        rules.compare.output,
        rules.figures.output,
    output:
        "{case}/report.html",
    log:
        ".eigenbook/cases/{case}/html.log",
    params:
        case=plan.case_file,
        style=lambda _: plan.style.arguments(),
        fingerprint=plan.fingerprint("html"),
    conda:
        "environment.yaml"
    shell:
        "job workflow.stages.html folder={wildcards.case:q} case={params.case:q}"
        " {params.style:q} > {log:q}"


rule pdf:
    input:
        rules.html.output,
    output:
        "{case}/report.pdf",
    log:
        ".eigenbook/cases/{case}/pdf.log",
    params:
        fingerprint=plan.fingerprint("pdf"),
    conda:
        "environment.yaml"
    shell:
        "job workflow.stages.pdf folder={wildcards.case:q} > {log:q}"


rule index:
    input:
        plan.outputs,
    output:
        INDEX,
        ERRATA,
        touch(INDEXED),
    log:
        INDEX_LOG,
    params:
        style=lambda _: plan.style.arguments(),
        cases=plan.listed,
        fingerprint=plan.fingerprint("index"),
    conda:
        "environment.yaml"
    shell:
        "job workflow.stages.index out=. {params.style:q} > {log:q}"


# Last, because it replaces the handler of errors.
if "handout" in config:

    include: "rules/handout.smk"
