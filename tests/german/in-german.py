"""Runs a command under a German locale. Usage: in-german.py COMMAND..."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import german_environment

with tempfile.TemporaryDirectory(prefix="plenum-german-") as scratch:
    status = subprocess.call(sys.argv[1:], env={**os.environ, **german_environment(Path(scratch))})
sys.exit(status)
