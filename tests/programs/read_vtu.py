"""Reads a VTU file with VTK itself, and prints what it finds as JSON.

The field u must be the polynomial in the second argument. VTK interpolates it inside each cell with
its own shape functions, which agrees only if the cell's nodes are in VTK's order.
"""
import json
import math
import sys

from vtkmodules.vtkCommonCore import reference, vtkMath
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


def locate(cell, place):
    point = [0.0] * 3
    weights = [0.0] * cell.GetNumberOfPoints()
    cell.EvaluateLocation(reference(0), place, point, weights)
    return point, weights


def signed_measure(cell):
    """Of a cell with an affine map."""
    dimension = cell.GetCellDimension()
    origin = locate(cell, [0, 0, 0])[0]
    edges = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
    for axis in range(dimension):
        edges[axis] = [a - b for a, b in zip(locate(cell, edges[axis])[0], origin)]
    is_simplex = cell.GetNumberOfEdges() == dimension * (dimension + 1) // 2
    return vtkMath.Determinant3x3(*edges) / (math.factorial(dimension) if is_simplex else 1)


reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
reader.Update()
grid = reader.GetOutput()
u = grid.GetPointData().GetArray("u")
miss = measure = 0.0
for k in range(grid.GetNumberOfCells()):
    cell = grid.GetCell(k)
    point, weights = locate(cell, [0.31, 0.17, 0.23])
    value = sum(w * u.GetValue(cell.GetPointId(i)) for i, w in enumerate(weights))
    miss = max(miss, abs(value - eval(sys.argv[2], dict(zip("xyz", point)))))
    measure += signed_measure(cell)
time = grid.GetFieldData().GetArray("TimeValue").GetValue(0)
print(json.dumps({"miss": miss, "type": grid.GetCellType(0), "measure": measure, "time": time}))
