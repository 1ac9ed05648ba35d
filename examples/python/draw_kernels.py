"""Draws the two reference kernels and their responses, beside the square ones.

usage: draw_kernels.py kernels.png
"""
import sys

from matplotlib.figure import Figure

import jinc

figure = Figure(figsize=(12, 6), layout="constrained")
for row, (size, cutoff, name) in zip(figure.subplots(2, 4), [(11, 1, "π"), (41, 0.25, "π/4")]):
    for column, shape in enumerate(["circular", "square"]):
        taps = jinc.kernel(cutoff=cutoff, size=size, shape=shape, window="none", normalize=False)
        peak = taps.max()
        row[column].imshow(taps, cmap="RdBu_r", vmin=-peak / 4, vmax=peak / 4)
        row[column].set(title=f"{shape}, {size} taps at {name}", xticks=[], yticks=[])
        gains = row[2 + column].imshow(jinc.response(taps).gain, extent=(-1, 1, -1, 1),
                                       vmin=0, vmax=1.2)
        row[2 + column].set(title=f"{shape}: gain", xlabel="fraction of Nyquist",
                            xticks=[-1, 0, 1], yticks=[-1, 0, 1])
    figure.colorbar(gains, ax=row[3])
figure.savefig(sys.argv[1])
