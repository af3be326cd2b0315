"""The solver's own process: ``worker.py SOLVER SEED SECONDS``.

Each request is a line with a tag and, in JSON, an SMT-LIB script. A fresh solver answers it on a line that
starts with the same tag. The answer to the empty script is the solver's version.
"""

import json
import random
import signal
import sys


def ask_z3(script: str, seed: int, milliseconds: int) -> tuple[str, str]:
    import z3

    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set(timeout=milliseconds, random_seed=seed, ctrl_c=False)
    solver.from_string(script)
    answer = str(solver.check())
    if answer == "sat":
        model = solver.model()
        return answer, " ".join(sorted(f"{v.name()}={model[v]}" for v in model if v.arity() == 0))
    return answer, solver.reason_unknown()


def ask_cvc5(script: str, seed: int, milliseconds: int) -> tuple[str, str]:
    import cvc5

    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("tlimit-per", str(milliseconds))
    solver.setOption("incremental", "false")
    parser = cvc5.InputParser(solver)
    # cvc5's own seeds change nothing on these problems, and the order of the assertions does.
    opening, *assertions = script.removesuffix("(check-sat)\n").split("(assert ")
    if seed:
        random.Random(seed).shuffle(assertions)
        script = "(assert ".join([opening, *assertions]) + "(check-sat)"
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, script, "step")
    output = ""
    while not (command := parser.nextCommand()).isNull():
        output += command.invoke(solver, parser.getSymbolManager())
    return output.strip(), ""


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    name, seed, seconds = sys.argv[1:]
    module = __import__(name)
    version = module.get_version_string() if name == "z3" else module.__version__
    ask, limit = ask_z3 if name == "z3" else ask_cvc5, round(1000 * float(seconds))
    for line in sys.stdin:
        tag, request = line.split(" ", 1)
        answer = ask(script, int(seed), limit) if (script := json.loads(request)) else (version, "")
        print(f"\n{tag}", json.dumps(answer), flush=True)
