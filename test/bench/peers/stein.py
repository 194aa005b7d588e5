"""Stein's method in SciPy, for H up to 0.8. Prints the median milliseconds of each version."""
import json
import statistics
import sys
import time

import numpy as np
from scipy import fft

SIDE, HURST = int(sys.argv[1]), float(sys.argv[2])
DIAMETER = (SIDE - 1) * 2**0.5
PERIOD = 2 * fft.next_fast_len(int((DIAMETER + SIDE) / 2) + 1, real=True)
HALF = PERIOD // 2
random = np.random.default_rng(1)


def kernel(rows, columns):
    squared = np.add.outer(rows**2, columns**2) / DIAMETER**2
    inside = squared < 1
    values = np.zeros(squared.shape)
    values[inside] = 1 - HURST - squared[inside] ** HURST + HURST * squared[inside]
    return values


def wrapped_quadrant():
    """The kernel and its nearest copies, at lags 0 to half the period."""
    near = np.arange(HALF + 1.0)
    first = int(PERIOD - DIAMETER)
    far = PERIOD - near[first:]
    quadrant = kernel(near, near)
    copy = kernel(far, near)
    quadrant[first:] += copy
    quadrant[:, first:] += copy.T
    return quadrant


def finish(torus):
    corner = torus[:SIDE, :SIDE]
    x = np.arange(SIDE) * HURST**0.5 / DIAMETER
    tilt = np.add.outer(x * random.normal(), x * random.normal())
    return ((corner - corner[0, 0]) / 2**0.5 + tilt) * 2 ** (HURST / 2)


def published():
    """As Stein gives it, on a torus twice the kernel's radius, and with SciPy's defaults."""
    period = fft.next_fast_len(int(2 * DIAMETER) + 1)
    lags = np.minimum(np.arange(period), period - np.arange(period)).astype(float)
    eigenvalues = fft.fft2(kernel(lags, lags)).real
    noise = random.standard_normal((period, 2 * period)).view(complex)
    noise *= np.sqrt(np.maximum(eigenvalues, 0)) / period
    return finish(fft.fft2(noise, overwrite_x=True).real)


def wrapped():
    """On our smaller torus, with the kernel's symmetry and with every core."""
    fold = np.minimum(np.arange(PERIOD), PERIOD - np.arange(PERIOD))
    eigenvalues = fft.fft2(wrapped_quadrant()[np.ix_(fold, fold)], workers=-1).real
    noise = random.standard_normal((PERIOD, 2 * PERIOD)).view(complex)
    noise *= np.sqrt(np.maximum(eigenvalues, 0)) / PERIOD
    return finish(fft.fft2(noise, workers=-1, overwrite_x=True).real)


def pruned():
    """With every saving of ours: a cosine transform, half a spectrum, and only the needed rows."""
    roots = np.sqrt(np.maximum(fft.dctn(wrapped_quadrant(), 1, workers=-1), 0) / 2) / PERIOD
    roots[:, [0, HALF]] *= 2**0.5
    noise = random.standard_normal((PERIOD, 2 * (HALF + 1))).view(complex)
    noise[: HALF + 1] *= roots
    noise[HALF + 1 :] *= roots[HALF - 1 : 0 : -1]
    rows = fft.fft(noise, axis=0, workers=-1, overwrite_x=True)[:SIDE]
    return finish(fft.irfft(rows, PERIOD, norm="forward", workers=-1))


def median_ms(draw):
    times = []
    for _ in range(6):
        start = time.perf_counter()
        field = draw()
        times.append(1000 * (time.perf_counter() - start))
    # A baseline that drew the wrong law would prove nothing.
    ratio = np.mean(np.diff(field) ** 2) * (SIDE - 1) ** (2 * HURST)
    assert abs(ratio - 1) < 0.05, ratio
    return statistics.median(times[1:])


print(json.dumps({draw.__name__: median_ms(draw) for draw in (published, wrapped, pruned)}))
