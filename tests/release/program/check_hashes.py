#!/usr/bin/env python3
"""Runs the cases of hashes.txt through a jinc program, and compares or rewrites their hashes."""
import argparse
import hashlib
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from inputs import write_inputs
from meaning import meaning

HASHES = Path(__file__).with_name("hashes.txt")


def outcome(program: Path, folder: Path, case: str) -> str:
    """The hash of standard output and of the file named out.*, or the exit status."""
    arguments, _, piped = case.partition(" < ")
    words = arguments.split()
    result = subprocess.run([program, *words], cwd=folder, capture_output=True,
                            input=(folder / piped).read_bytes() if piped else b"")
    content = meaning(words[0], "-", result.stdout)
    for file in folder.glob("out.*"):
        content += meaning(words[0], file.name, file.read_bytes())
        file.unlink()
    if result.returncode != 0:
        return f"exit-{result.returncode}"
    return hashlib.sha256(content).hexdigest()[:10] if content else "nothing"


def unlisted_flags(program: Path, cases: list[str]) -> list[str]:
    """The flags of the cases that their command's help leaves out."""
    missing = []
    for command in ("filter", "kernel", "response"):
        text = subprocess.check_output([program, command, "--help"], text=True)
        used = {word for case in cases if case.startswith(command)
                for word in case.split() if re.match(r"--?[a-z]", word)}
        missing += [f"{command} {flag}" for flag in used - set(re.findall(r"-[\w-]+", text))]
    return missing


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=lambda name: Path(name).resolve())
    parser.add_argument("--update", action="store_true", help="rewrite the hashes that differ")
    parser.add_argument("--only", default="", metavar="TEXT", help="run the cases that hold this")
    options = parser.parse_args()

    lines, cases, changed = HASHES.read_text().splitlines(), [], 0
    with tempfile.TemporaryDirectory() as folder:
        write_inputs(Path(folder))
        for index, line in enumerate(lines):
            if not line or line.startswith("#") or options.only not in line:
                continue
            expected, case = line.split(maxsplit=1)
            cases.append(case)
            found = outcome(options.program, Path(folder), case)
            if found != expected:
                print(f"{expected} is now {found}: jinc {case}")
                lines[index] = f"{found:10} {case}"
                changed += 1
    print(f"{changed} of {len(cases)} cases differ from {HASHES}, whose first lines say what to do")
    if options.update:
        HASHES.write_text("\n".join(lines) + "\n")
        return 0

    faults = [f"the help lacks {flag}" for flag in unlisted_flags(options.program, cases)]
    for word, pattern in (("--version", r"^jinc 1\.\d+\.\d+$"), ("backends", r"^scalar\b"),
                          ("-h", r"\bfilter\b")):
        text = subprocess.check_output([options.program, word], text=True)
        if not re.search(pattern, text, re.MULTILINE):
            faults.append(f"jinc {word} does not print {pattern}")
    print(*faults, sep="\n")
    return 1 if changed or faults else 0


if __name__ == "__main__":
    sys.exit(main())
