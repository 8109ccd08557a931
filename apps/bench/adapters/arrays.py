"""Reads a problem in the harness's `arrays` format: a line of JSON, then the bytes of the arrays that it names."""
import json

import numpy as np
import scipy.sparse as sp


def read_problem(path):
    """Matrices come back as NumPy arrays or in SciPy's compressed rows, and vectors as NumPy arrays."""
    with open(path, "rb") as file:
        header = file.readline()

        def revive(value):
            if "dtype" in value:
                return np.fromfile(file, value["dtype"], value["length"])
            if "rowStart" in value:
                arrays = value["data"], value["columnIndex"], value["rowStart"]
                return sp.csr_matrix(arrays, (value["rows"], value["columns"]))
            if "rows" in value:
                return value["data"].reshape(value["rows"], value["columns"])
            return value.get("data", value)

        return json.loads(header, object_hook=revive)
