"""``symid tree``."""

import argparse
from typing import Any

import symid
from symid.cli import _codes


def add_parser(subparsers: Any) -> None:
    summary = "build a decision tree of least depth that locates a detected fault"
    parser = _codes.add_command(subparsers, "tree", summary, "--t 3")
    _codes.add_radius_and_plot(parser)
    _codes.add_code_options(parser, adaptive=True)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    _codes.report(symid.decision_tree(_codes.code_of(args), args.radius, _codes.network_of(args)), args)
    return 0
