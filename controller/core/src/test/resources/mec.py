"""The minimum energy combination, straight from Stawicki et al. (2017). Usage: mec.py CSV RATE HZ..."""
import sys

import numpy as np

Y = np.loadtxt(sys.argv[1], delimiter=",").T
t = np.arange(len(Y)) / float(sys.argv[2])
for hz in map(float, sys.argv[3:]):
    X = np.column_stack([wave(2 * np.pi * k * hz * t) for k in (1, 2) for wave in (np.sin, np.cos)])
    R = Y - X @ np.linalg.inv(X.T @ X) @ X.T @ Y
    values, vectors = np.linalg.eigh(R.T @ R)
    kept = int(np.argmax(np.cumsum(values) > 0.1 * values.sum())) + 1
    S = Y @ (vectors[:, :kept] / np.sqrt(values[:kept]))
    print(float(((X.T @ S) ** 2).sum() / (2 * kept)))
