"""A course to handouts: every case verified, then the pack, the exercises and each student's variant.

`eigenbook handout` reads the course and the class list, and has the Snakefile include these rules.
"""

from eigenbook.handout.plan import (
    ALL_SHEETS,
    EXERCISES,
    KEY,
    LOGS,
    MOODLE,
    PACK,
    RECORDS,
    SHEETS,
    SOLUTIONS,
    VERIFIED,
    WORKED,
    Handout,
)

handout = Handout.read(plan.out)


# In place of the Snakefile's, which writes an index of reports.
onerror:
    hooks.withdraw_unfinished(plan)


localrules:
    handout,


rule handout:
    input:
        VERIFIED,
        handout.targets,


rule handout_verify:
    input:
        handout.outputs(list(handout.folders)),
    output:
        touch(VERIFIED),
    log:
        f"{LOGS}/verify.log",
    params:
        fingerprint=handout.fingerprint,
        assigned=handout.outputs(handout.assigned),
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.verify > {log:q}"


rule handout_pack:
    input:
        VERIFIED,
        handout.outputs(handout.course.examples),
    output:
        f"{PACK}.html",
    log:
        f"{LOGS}/pack.log",
    params:
        content=handout.of_course,
    priority: 1
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.pack > {log:q}"


rule handout_exercises:
    input:
        VERIFIED,
        handout.outputs(handout.course.examples),
    output:
        f"{EXERCISES}.html",
        f"{SOLUTIONS}.html",
    log:
        f"{LOGS}/exercises.log",
    params:
        content=handout.of_course,
    priority: 1
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.exercises > {log:q}"


rule handout_student:
    input:
        VERIFIED,
        handout.outputs(handout.assigned),
    output:
        f"{SHEETS}/{{student}}.html",
        f"{WORKED}/{{student}}.html",
        f"{RECORDS}/{{student}}.json",
    log:
        f"{LOGS}/students/{{student}}.log",
    params:
        content=handout.of_student,
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.student stem={wildcards.student:q} > {log:q}"


# One after another, in one worker: each takes hundreds of megabytes to lay out.
rule handout_course_pdfs:
    input:
        [f"{document}.html" for document in handout.documents],
    output:
        [f"{document}.pdf" for document in handout.documents],
    log:
        f"{LOGS}/course.pdf.log",
    params:
        fingerprint=plan.fingerprint("pdf"),
    priority: 1
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.course_pdfs > {log:q}"


rule handout_student_pdfs:
    input:
        f"{SHEETS}/{{student}}.html",
        f"{WORKED}/{{student}}.html",
    output:
        f"{SHEETS}/{{student}}.pdf",
        f"{WORKED}/{{student}}.pdf",
    log:
        f"{LOGS}/students/{{student}}.pdf.log",
    params:
        fingerprint=plan.fingerprint("pdf"),
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.student_pdfs stem={wildcards.student:q} > {log:q}"


rule handout_all_sheets:
    input:
        handout.sheets,
    output:
        ALL_SHEETS,
    log:
        f"{LOGS}/all-sheets.pdf.log",
    params:
        content=handout.of_class,
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.all_sheets > {log:q}"


rule handout_answers:
    input:
        handout.records,
    output:
        KEY,
        MOODLE,
    log:
        f"{LOGS}/answers.log",
    params:
        content=handout.of_class,
    conda:
        "../environment.yaml"
    shell:
        "job handout.stages.answers > {log:q}"
