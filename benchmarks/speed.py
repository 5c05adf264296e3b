"""Compares radiation with data.table and pandas on a synthetic network. Start it with `benchmarks/run speed`."""

import argparse
import csv
import filecmp
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from itertools import islice
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
REPEATS = 3
HEAP = "-Xmx256m"
TOLERANCE = 0.002


class Run(NamedTuple):
    seconds: float
    peak_mb: float
    output: str


def run(*command):
    """Times a whole process, and stops everything if it fails."""
    start = time.perf_counter()
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env={**os.environ, "JAVA_OPTS": HEAP}
    ) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed:\n{output}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def estimate(source, target, *flags):
    chain = ["--global", "angstrom-prescott", "--diffuse", "spitters"]
    return [ROOT / "radiation", "estimate", source, *chain, "-o", target, *flags]


def make_networks(baselines, stations, years):
    """Writes network.csv, twelve.csv with its first rows, and tenfold.csv with each station under ten names."""
    with open("network.csv", "w") as out:
        subprocess.run([baselines / "make-network.py", str(stations), str(years)], stdout=out, check=True)
    with open("network.csv") as network:
        Path("twelve.csv").write_text("".join(islice(network, 13)))
    with open("tenfold.csv", "wb") as out:
        for copy in range(10):
            with open("network.csv", "rb") as network:
                header = network.readline()
                out.write(b"" if copy else header)
                # The digit replaces the name's first letter, so that lines keep their length.
                digit = b"%d" % copy
                out.writelines(digit + line[1:] for line in network)


def measure(baselines):
    """Takes the commands in turn, so that a machine whose speed drifts slows them all alike."""
    class_path = f"{ROOT}/benchmarks/target/radiation-benchmarks.jar:{ROOT}/.build/lib/*"
    commands = {
        "radiation": estimate("network.csv", "radiation.out.csv"),
        "data.table": [baselines / "baseline.R", "network.csv", "data.table.out.csv"],
        "tenfold": estimate("tenfold.csv", "tenfold.out.csv"),
        "in memory": ["java", "-cp", class_path, "org.radiation.benchmarks.speed.InMemory", "network.csv"],
        "pandas": [baselines / "baseline.py", "network.csv", "pandas.out.csv"],
        "twelve rows": [ROOT / "radiation", "estimate", ROOT / "examples/brunei.csv"],
        "twelve rows, pandas": [baselines / "baseline.py", "twelve.csv", "twelve.out.csv"],
    }
    runs = defaultdict(list)
    for repeat in range(REPEATS):
        print(f"Round {repeat + 1} of {REPEATS}", file=sys.stderr)
        for name, command in commands.items():
            # No command should pay for removing or flushing what an earlier one wrote.
            Path(f"{name}.out.csv").unlink(missing_ok=True)
            os.sync()
            runs[name].append(run(*command))
    return runs


def largest_difference(ours, theirs):
    """Compares the five columns of numbers, row by row."""
    largest = 0
    with open(ours) as our_lines, open(theirs) as their_lines:
        rows = zip(csv.reader(our_lines), csv.reader(their_lines), strict=True)
        next(rows)
        for our, their in rows:
            if our[:2] != their[:2]:
                sys.exit(f"The outputs have different rows: {our} and {their}")
            largest = max(largest, *(abs(float(a) - float(b)) for a, b in zip(our[2:7], their[2:7])))
    return round(largest, 6)


def hardware():
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory_gb = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    java = run("java", "--version").output.splitlines()[0]
    cores = len(os.sched_getaffinity(0))
    return f"{model[1] if model else platform.machine()}, {cores} cores, {memory_gb:.0f} GB, {java}"


def report(runs):
    seconds = {name: median(each.seconds for each in runs[name]) for name in runs}
    print(f"\nWhole process, radiation with {HEAP}: median (range), peak memory")
    for name in "radiation", "data.table", "pandas", "tenfold", "twelve rows", "twelve rows, pandas":
        times = [each.seconds for each in runs[name]]
        peak_mb = max(each.peak_mb for each in runs[name])
        print(f"  {name:24}{seconds[name]:7.2f} s ({min(times):.2f} to {max(times):.2f}), {peak_mb:.0f} MB")

    pandas = median(float(re.search(r"([\d,]+) rows/s", each.output)[1].replace(",", "")) for each in runs["pandas"])
    printed = [map(float, each.output.split()[-4:]) for each in runs["in memory"]]
    first, early, warm, one_thread = map(median, zip(*printed))
    print("\nIn memory: million rows/s, and the ratio to pandas")
    rates = {"pandas": pandas, "first pass": first, "passes 11 to 19": early, "warm": warm, "warm, one thread": one_thread}
    for name, rate in rates.items():
        print(f"  {name:24}{rate / 1e6:7.1f} {rate / pandas:6.2f}")

    print(f"\nFile to file:           {seconds['data.table'] / seconds['radiation']:.2f} x data.table (target 2 or more)")
    print(f"In memory, warm:        {warm / pandas:.2f} x pandas (target 5 or more)")
    print(f"Ten times the stations: {seconds['tenfold'] / seconds['radiation']:.2f} x the time (target 11 or less)")


def outputs_agree():
    difference = largest_difference("radiation.out.csv", "data.table.out.csv")
    run(*estimate("network.csv", "one-thread.out.csv", "--threads", "1"))
    identical = filecmp.cmp("radiation.out.csv", "one-thread.out.csv", shallow=False)
    print(f"\nLargest difference from data.table: {difference} (at most {TOLERANCE})")
    print(f"Same bytes with --threads 1: {'yes' if identical else 'NO'}")
    return difference <= TOLERANCE and identical


def main():
    parser = argparse.ArgumentParser(prog="benchmarks/run speed", description=__doc__)
    parser.add_argument("stations", type=int, nargs="?", default=200)
    parser.add_argument("years", type=int, nargs="?", default=50)
    size = parser.parse_args()
    baselines = Path(os.environ["RADIATION_DATA"], "bench").resolve()
    with tempfile.TemporaryDirectory(prefix="radiation-speed-") as folder:
        os.chdir(folder)
        make_networks(baselines, size.stations, size.years)
        runs = measure(baselines)
        megabytes = os.path.getsize("network.csv") / 1e6
        print(f"{size.stations} stations of {size.years} years, {megabytes:.0f} MB, {REPEATS} rounds\n{hardware()}")
        report(runs)
        return 0 if outputs_agree() else 1


if __name__ == "__main__":
    sys.exit(main())
