"""``symid check``."""

import argparse
from typing import Any

import symid
from symid.cli import _command, _given, _options
from symid.cli._arguments import positive_integer


def add_parser(subparsers: Any) -> None:
    summary = "decide by computation whether a periodic code is identifying"
    parser = _command.add_command(subparsers, "check", summary, "--t 1 --d 1 --torus 25x25")
    parser.add_argument(
        "--margin",
        type=positive_integer,
        metavar="M",
        help="say yes only if it still identifies with any M - 1 monitors dead",
    )
    _options.add_radius_and_plot(parser)
    _options.add_code_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    verdict = symid.check(
        _given.code_of(args), _given.radius_of(args), _options.network_of(args), args.margin
    )
    _command.report(verdict, args)
    return 0 if verdict.meets_margin else 1
