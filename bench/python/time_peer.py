"""Times one NumPy or SciPy expression.

Reads a request as a line of JSON, and writes the answer to a file. Then, for each further line, it times a
round of that many seconds and prints the median nanoseconds per call.
"""

import json
import statistics
import sys
import timeit

import numpy as np


def main() -> None:
    request = json.loads(sys.stdin.readline())
    scope: dict[str, object] = {"np": np}
    for name, array in request["inputs"].items():
        scope[name] = np.fromfile(array["path"], dtype=array["dtype"]).reshape(array["shape"])
    exec(request["setup"], scope)
    np.asarray(eval(request["expression"], scope), dtype=np.float64).tofile(request["answerPath"])

    timer = timeit.Timer(request["expression"], globals=scope)
    once = timer.timeit(1)
    calls = max(1, int(0.001 / once))
    print("ready", flush=True)
    for line in sys.stdin:
        samples = timer.repeat(max(2, int(float(line) / (once * calls))), calls)
        print(statistics.median(samples) / calls * 1e9, flush=True)


main()
