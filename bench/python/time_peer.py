"""Times one NumPy or SciPy expression. Reads a request as JSON on stdin and prints nanoseconds per call."""

import json
import statistics
import sys
import timeit

import numpy as np


def main() -> None:
    request = json.load(sys.stdin)
    scope: dict[str, object] = {"np": np}
    for name, array in request["inputs"].items():
        scope[name] = np.fromfile(array["path"], dtype=array["dtype"]).reshape(array["shape"])
    exec(request["setup"], scope)
    np.asarray(eval(request["expression"], scope), dtype=np.float64).tofile(request["answerPath"])

    timer = timeit.Timer(request["expression"], globals=scope)
    once = min(timer.repeat(2, 1))
    calls = max(1, int(0.002 / once))
    samples = timer.repeat(max(3, min(150, int(0.3 / (once * calls)))), calls)
    print(statistics.median(samples) / calls * 1e9)


main()
