"""``python -m symid`` is the ``symid`` command."""

import sys

from symid.cli import main

sys.exit(main())
