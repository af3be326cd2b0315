"""``symid atlas``."""

import argparse
from typing import Any

import symid
from symid.cli import _command, _options
from symid.cli._arguments import natural
from symid.errors import InputError

_LEGEND = """
Each code has just been decided by the exact checker. The quoted bound is the density that the paper
quotes as attainable. 'symid atlas --radius R' gives a code, the source of its lower bound, and the
command that finds it again. It answers for every larger radius too."""


def add_parser(subparsers: Any) -> None:
    summary = "show the sparsest codes in the grid that symid knows, beside the bounds"
    parser = _command.add_command(subparsers, "atlas", summary, "--radius 5")
    parser.add_argument(
        "--radius",
        type=natural,
        metavar="R",
        help="show the code for this radius (default: a table for 1 to 12)",
    )
    _options.add_plot(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from symid.reading import jsontext
    from symid.search.best_known import table

    if args.radius is not None:
        _command.report(symid.atlas(args.radius), args)
    elif args.plot:
        raise InputError("--plot draws one code: give --radius")
    elif args.json:
        print(
            jsontext.dumps(
                codes=[{"format": jsontext.FORMAT, **each.json_fields()} for each in symid.atlas()]
            )
        )
    else:
        rows = table(symid.atlas())
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            print("  ".join(map(str.ljust, row, widths)).rstrip())
        print(_LEGEND)
    return 0
