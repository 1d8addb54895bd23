#!/usr/bin/env python3
"""Times whole commands, start-up included, and prints a Markdown table."""

import argparse
import os
import random
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
WARM = "src/test/java/org/hogsag/benchmark/Warm.java"
# A command that takes longer than this in either version [s] is run once.
LONG = 5

CONTAINER_HOLD = "--hold-length 25600 --draught 14500 --cargo-pressure 0.06 --floor-thickness 14"
VLCC_HOLD = "--hold-length 50400 --sea-pressure 0.06 --floor-thickness 18"
LOADS = (
    "--still-water normal,5e6,1e6 --wave gumbel,{} --model normal,1,0.05"
    " --random yield-factor=lognormal,1.1,0.066 --random thickness-factor=normal,1,0.02"
    " --random imperfection-factor=lognormal,1,0.3"
)
CASUALTY = (
    "--loads examples/tanker/loads.csv --heel 6 --collision 2750,12600"
    " --damage-from-m 105 --damage-to-m 126 --wave-share 0.5"
)
MILLION = (
    "--rule csr --length-m 235 --block-coefficient 0.84"
    " --still-water-hogging 3.4e6 --still-water-sagging -2.8e6"
    " --vary 'thickness@deck,centre deck=15:24:1'"
    " --vary 'thickness@deck stringer,sheer strake=16:25:1'"
    " --vary 'thickness@upper*side=14:23:1' --vary 'thickness@upper centreline*=12:21:1'"
    " --vary thickness@keel,bottom=15:24:1 --vary 'thickness@inner bottom=14:23:1'"
)


class Job(NamedTuple):
    """A command of hogsag, or else a Java source file that prints its own two times."""

    name: str
    command: str
    java_options: str = ""
    # Flags that only today's version knows.
    new_flags: str = ""


def seconds(job, tree, files):
    """Both times of one run. Words in capitals stand for files; each version has its own examples."""
    command = f"{job.command} {job.new_flags if tree == ROOT else ''}"
    words = [files.get(word, word) for word in shlex.split(command)]
    warm = words[0] == WARM
    jar = tree / "target/launcher/hogsag.jar"
    launcher = ["java", "-XX:+UseSerialGC", "-cp", jar] if warm else [tree / "hogsag"]
    options = f"{os.environ.get('HOGSAG_OPTS', '')} {job.java_options}"
    before = os.times()
    start = time.perf_counter()
    run = subprocess.run(
        [*launcher, *words],
        cwd=ROOT if warm else tree,
        env={**os.environ, "HOGSAG_OPTS": options},
        stdout=subprocess.PIPE if warm else subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        check=False,
    )
    elapsed = time.perf_counter() - start
    # A verdict that is no pass ends with 1.
    if run.returncode > (0 if warm else 1):
        sys.exit(f"{job.command} ended with status {run.returncode}:\n{run.stderr}")
    if warm:
        return tuple(map(float, run.stdout.split()))
    after = os.times()
    used = after.children_user + after.children_system
    return elapsed, used - before.children_user - before.children_system


def medians(job, trees, files, count):
    """Both times for each version. They take turns, so that a busy moment hits them alike."""
    runs = [[seconds(job, tree, files)] for tree in trees]
    once = job.command.startswith(WARM) or any(times[0][0] > LONG for times in runs)
    for _ in range(0 if once else count - 1):
        for tree, times in zip(trees, runs):
            times.append(seconds(job, tree, files))
    return [[statistics.median(column) for column in zip(*times)] for times in runs]


def write_table(path, count, ranges):
    """A seeded table with a column for each range, so that no two rows are alike."""
    draw = random.Random(1)
    with open(path, "w", encoding="utf-8") as table:
        print(",".join(ranges), file=table)
        for _ in range(count):
            print(",".join(f"{draw.uniform(*span):.5g}" for span in ranges.values()), file=table)
    return path


def jobs(folder, files, options):
    """The jobs in order. It adds the tables that they read to files."""
    samples, rows, fields = (max(10, round(n * options.scale)) for n in (10_000, 100_000, 10_000))
    sides = {"length": (2000, 4000), "width": (600, 900), "yield": (315, 355)}
    plates = {"thickness": (10, 25), "sx": (0, 200), "sy": (-30, 60), "tau": (0, 60)}
    thin = {"thickness": (6, 12), "deflection": (1, 5), "sx": (0, 40), "sy": (0, 15)}
    files["PLATES"] = write_table(folder / "plates.csv", rows, sides | plates)
    files["FIELDS"] = write_table(folder / "fields.csv", fields, sides | thin)
    yield Job("A fresh physical capacity, warm", f"{WARM} SHIP PHYSICAL")
    yield Job("A fresh rule capacity, warm", f"{WARM} SHIP IACS")
    yield Job("Bending by the rule", "analyse SHIP --method iacs --only bending")
    yield Job("Whole analysis, in a 256 MB heap", "analyse SHIP", "-Xmx256m")
    yield Job(f"{rows:,} plate checks", "plate --table PLATES")
    yield Job(f"{fields:,} macro fields", "macro --table FIELDS")
    yield Job(
        "One double-bottom case, in a 512 MB heap",
        f"double-bottom sections/container-ship.json {CONTAINER_HOLD}",
        "-Xmx512m",
    )
    yield Job("Mixed loads over ten bays, warm", f"{WARM} SHIP TEN_BAYS")
    yield Job(
        "Reliability with six variables",
        f"reliability SHIP --load sagging {LOADS.format('1e7,1e6')}",
    )
    yield Job(
        "Design over a million combinations",
        f"design sections/tanker.json {MILLION}",
    )
    yield Job(
        "Check of a container ship of five stations",
        "check examples/container-ship/ship.json --rule s11a --criteria all",
    )
    yield Job("A tanker casualty", f"assess examples/tanker/ship.yaml {CASUALTY}")
    if options.no_study:
        return
    yield Job(
        "Reliability with a hold",
        f"reliability SHIP {LOADS.format('8e6,8e5')} {options.hold}",
    )
    for method in ("iacs", "physical"):
        study = f"study SHIP --samples {samples} --method {method}"
        yield Job(f"{samples:,} samples by `{method}`, in a 256 MB heap", study, "-Xmx256m")
    yield Job(f"{samples:,} samples by `physical`, all solved", study, new_flags="--exact")


def built(commit, folder):
    """The checkout and any older commit, each built and with its class archive made."""
    trees = [ROOT]
    if commit:
        trees.append(folder / "older")
        subprocess.run(["git", "clone", "-q", "--no-checkout", ROOT, trees[1]], check=True)
        subprocess.run(["git", "-C", trees[1], "checkout", "-q", commit], check=True)
    for tree in trees:
        subprocess.run([tree / "hogsag", "--version"], stdout=subprocess.DEVNULL, check=True)
    return trees


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ship", nargs="?", type=Path, default=ROOT / "sections" / "tanker.json")
    parser.add_argument("--against", metavar="COMMIT", help="build and time this one side by side")
    parser.add_argument("--only", default="", help="time the rows whose names match this pattern")
    parser.add_argument("--hold", default=VLCC_HOLD, help="the flags of a hold of the ship")
    parser.add_argument("--runs", type=int, default=5, help="take the median of so many (5)")
    parser.add_argument("--scale", type=float, default=1, help="multiply the rows and samples")
    parser.add_argument("--no-study", action="store_true", help="leave out the four long rows")
    options = parser.parse_args()
    files = {"SHIP": options.ship.resolve()}
    headers = ["Elapsed [s]", "Processor [s]"]
    if options.against:
        headers += ["Older [s]", "Its processor [s]", "Times as fast"]
    print(f"| Work | {' | '.join(headers)} | Command |\n|---|{'--:|' * len(headers)}---|")
    with tempfile.TemporaryDirectory() as folder:
        trees = built(options.against, Path(folder))
        for job in jobs(Path(folder), files, options):
            if not re.search(options.only, job.name, re.IGNORECASE):
                continue
            times = medians(job, trees, files, options.runs)
            cells = [f"{value:.3g}" for pair in times for value in pair]
            if len(times) > 1:
                cells.append(f"{times[1][0] / times[0][0]:.2f}")
            print(f"| {job.name} | {' | '.join(cells)} | `{job.command}` |", flush=True)


if __name__ == "__main__":
    main()
