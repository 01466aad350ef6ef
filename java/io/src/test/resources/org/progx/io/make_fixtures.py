#!/usr/bin/env python3
"""Writes the NPY and MAT fixtures with NumPy and SciPy, so that they are not our own writing."""

from pathlib import Path

import numpy as np
from scipy.io import savemat


def main(folder: Path) -> None:
    table = np.arange(12).reshape(4, 3) * 1.5 - 4
    np.save(folder / "float64.npy", table)
    np.save(folder / "fortran-big-endian.npy", np.asfortranarray(table.astype(">f4")))
    np.save(folder / "organized.npy", np.asfortranarray(table.reshape(2, 2, 3)))
    np.save(folder / "frames.npy", table.reshape(2, 3, 2))
    np.save(folder / "complex.npy", table.astype(complex))
    np.save(folder / "transposed.npy", np.ones((3, 20), "u1"))
    fields = [("name", "U2"), ("z", "<f4"), ("label", "u1"), ("x", ">f8"), ("y", "<f8")]
    records = np.zeros(4, np.dtype(fields, align=True))
    records["x"], records["y"], records["z"] = table.T
    records["label"] = [0, 1, 2, 200]
    with open(folder / "structured-v2.npy", "wb") as file:
        np.lib.format.write_array(file, records, version=(2, 0))

    data = np.array([[1.5, 2, 1, 3, 4, 1], [5, 6, 1, 7, 8.5, 1]]).T
    image = np.zeros((2, 3, 3), "u1")
    adelaide = {"img1": image, "data": data, "note": "text", "label": np.array([[0, 2]], "u1")}
    savemat(folder / "adelaide.mat", adelaide, do_compression=True)
    pixels = np.concatenate([table.reshape(2, 3, 2).transpose(2, 0, 1), np.ones((1, 2, 3))])
    hopkins = {"x": pixels / 100, "y": pixels, "s": np.array([[1.0], [2.0]]), "frames": 3}
    savemat(folder / "hopkins.mat", hopkins)
    savemat(folder / "matrix.mat", {"points": table})


if __name__ == "__main__":
    main(Path(__file__).parent)
