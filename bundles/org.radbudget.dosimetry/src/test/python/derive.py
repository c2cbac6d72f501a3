#!/usr/bin/python3
"""Derives the reference values of the dosimetry examples without any of RadBudget's code.

Needs Debian's python3-numpy and python3-uncertainties. The figures that it prints are those in
examples/*/expected.tsv whose source is derive.py.
"""
from datetime import date
from math import sqrt

import numpy as np
from uncertainties import ufloat, umath


def mean(*readings):
    return ufloat(np.mean(readings), np.std(readings, ddof=1) / sqrt(len(readings)))


def normal(*percents):
    return np.prod([ufloat(1, p / 100) for p in percents])


def rectangular(*percents):
    return normal(*(p / sqrt(3) for p in percents))


def position(millimetres, metres):
    return (1 + ufloat(0, millimetres / sqrt(3)) / 1000 / metres) ** 2


def decay(start, end):
    return 2 ** (-(end - start).days / 365.2422 / ufloat(30.018, 0.022))


def guide_instrument(metres):
    return position(1, metres) * rectangular(1, 5, 10 * 2 / 15, 30 * 0.15) * normal(0.6)


def guide_reference(metres):
    air = ufloat(295.15, 0.33) / 295.15 * normal(0.15)
    return normal(0.75) * air * rectangular(0.02, 0.3) * position(1, metres)


def curve(distances, rates, at):
    """The fitted rate and the largest residual in per cent, from the normal equations."""
    x = np.column_stack([np.ones(len(distances)), np.log(distances)])
    y = np.array([umath.log(k) + MU * d for k, d in zip(rates, distances)])
    p = np.linalg.inv(x.T @ x) @ x.T @ y
    worst = max(abs(np.expm1(getattr(r, "n", r))) for r in y - x @ p)
    return umath.exp(p[0] + p[1] * np.log(at) - MU * at), 100 * worst


def show(case, reference, reading, point=""):
    for name, value in (("calibration-factor", reference / reading), ("reference", reference)):
        print(f"{case}\t{name}{point}\t{value.n:.8g}\t{value.s / value.n:.6g}")


MU = 0.0093

t = ufloat(295.15, 0.15) + ufloat(0, 0.5 / sqrt(3))
p = 1013.25 * normal(0.15) + ufloat(0, 0.25 / sqrt(3))
h = 0.05427957 * normal(0.75) * (mean(500.5, 499.7, 500.3, 500.7, 500.9) - mean(1.2, 1.9, 1.1, 1.3, 1.8))
h *= t / 295.15 * 1013.25 / p * position(1, 1) * rectangular(20 / 999.8, 0.3, 0.5, 0.25) * 1.2 * normal(2)
m = mean(30.5, 32.0, 30.0, 31.0, 31.5) - mean(0.2, 0.1, 0.1, 0.2, 0.1)
show("substitution/survey-meter.yaml", h, m * guide_instrument(1))

leak = mean(0.004, 0.006, 0.005, 0.004, 0.006)
for point, d, current, m, step, per_unit in (
    ("-low", 4, mean(0.571, 0.574, 0.569, 0.572, 0.573) - leak,
     mean(50.1, 49.6, 50.4, 49.9, 50.2) - mean(0.1, 0.2, 0.1, 0.1, 0.2), 0.1, 1),
    ("-middle", 2, mean(5.652, 5.648, 5.655, 5.650, 5.646) - leak,
     mean(0.492, 0.494, 0.493, 0.491, 0.493), 0.001, 1e-3),
    ("-high", 1, mean(56.31, 56.29, 56.33, 56.30, 56.32), 4.85, 0.01, 1e-3),
):
    h = 25.1 * normal(0.6) * current * 3.6 * per_unit
    h *= ufloat(296.55, 0.2) / 295.15 * 1013.25 / ufloat(1002.1, 0.25)
    h *= position(1, d) * rectangular(0.05, 0.1, 0.3, 0.5)
    m = (m + ufloat(0, step / sqrt(12))) * ufloat(296.95, 0.2) / 293.15 * 1013.25 / ufloat(1001.6, 0.25)
    show("substitution/vented-chamber.yaml", h, m * position(2, d) * rectangular(0.5, 1, 5 / 30, 0.8), point)

h = 1.02 * normal(4, 1.5) * mean(201, 198, 203, 199, 200) / 1000 * rectangular(0.5)
show("substitution/routine-dosimeter.yaml", h, mean(0.195, 0.190, 0.197, 0.192, 0.194) * rectangular(5, 0.4))

background = mean(0.2, 0.1, 0.3, 0.2, 0.2)
rates = [1000 * normal(0.05), 249 * normal(0.05), 109.6 * normal(0.08), 61.2 * normal(0.1)]
k, worst = curve([1, 2, 3, 4], rates, 2.5)
h = k * guide_reference(2.5) * rectangular(0.5, worst) * decay(date(2024, 4, 1), date(2025, 5, 6))
m = mean(179.2, 181.2, 180.2, 178.7, 181.7) - background
show("interpolation/cs137-bench.yaml", h * 1.2 * normal(2), m * guide_instrument(2.5))

h = mean(100.1, 99.9, 100.0, 100.2, 99.8) * guide_reference(2) * 2100 / 2000 * normal(0.1, 0.3, 0.2)
h *= rectangular(10 / 295.15, 10 / 295.15, 10 / 1013.25, 10 / 1013.25, 0.5) * 1.2 * normal(2)
show("monitor/x-ray.yaml", h, mean(119, 121, 120, 118, 122) * guide_instrument(2))

show("simultaneous-irradiation/same-model.yaml", 100 * normal(3.85), 95 * normal(3.85))

h = 500 * normal(1.5, 2) / 4 * np.exp(-MU) / position(2, 2) * rectangular(0.5, 2)
h *= decay(date(2020, 4, 1), date(2025, 4, 1)) * 1.2 * normal(2)
m = mean(129.2, 131.2, 130.2, 128.7, 131.7) - background
show("source/point-source.yaml", h, m * guide_instrument(2))

k, worst = curve([1, 2, 3, 4], [5020, 1252, 556, 313], 2.5)
for point, d, dose, m in (
    ("-low", 2.5, k * normal(1.4) * rectangular(worst) * 6 / 60, mean(92, 94, 93, 91, 95)),
    ("-high", 1, 5.02 * normal(1.3) * 12 / 60, mean(1.15, 1.17, 1.16, 1.14, 1.16)),
):
    h = dose / position(2, d) * decay(date(2024, 4, 1), date(2025, 4, 1)) * rectangular(0.2, 2)
    show("source/irradiator.yaml", h * 1.21 * normal(2, 1), m * position(1, d) * rectangular(1, 5, 0.4, 4), point)
