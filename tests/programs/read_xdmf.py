"""Prints a line for each frame of an XDMF file: its time, the volume of its cells, the integral of u
over them, and the largest u. VTK builds the cells from what the file says."""
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import h5py
import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkUnstructuredGrid
from vtkmodules.vtkFiltersParallel import vtkIntegrateAttributes

# XDMF's name and code, and VTK's type and number of nodes.
KINDS = [("Polyline", 2, 3, 2), ("Triangle", 4, 5, 3), ("Quadrilateral", 5, 9, 4), ("Tetrahedron", 6, 10, 4),
         ("Hexahedron", 9, 12, 8)]

path = Path(sys.argv[1])


def values(parent):
    item = parent.find("DataItem")
    name, table = item.text.split(":")
    with h5py.File(path.parent / name, "r") as file:
        data = file[table][()]
    assert data.shape == tuple(map(int, item.get("Dimensions").split())), table
    assert np.isfinite(data).all(), table
    return data


frames = ElementTree.parse(path).findall("Domain/Grid/Grid")
for frame in frames:
    grid = vtkUnstructuredGrid()
    grid.SetPoints(vtkPoints())
    grid.GetPoints().SetData(numpy_support.numpy_to_vtk(values(frame.find("Geometry")), deep=True))
    topology = frame.find("Topology")
    entries = iter(values(topology).ravel().tolist())
    for _ in range(int(topology.get("NumberOfElements"))):
        key = next(entries) if topology.get("TopologyType") == "Mixed" else topology.get("TopologyType")
        kind, size = next(row[2:] for row in KINDS if key in row[:2])
        grid.InsertNextCell(kind, size, [next(entries) for _ in range(size)])
    u = values(frame.find("Attribute[@Name='u']"))
    grid.GetPointData().SetScalars(numpy_support.numpy_to_vtk(u, deep=True))
    grid.GetPointData().GetScalars().SetName("u")
    sums = vtkIntegrateAttributes()
    sums.SetInputData(grid)
    sums.Update()
    print(frame.find("Time").get("Value"), sums.GetOutput().GetCellData().GetArray(0).GetValue(0),
          sums.GetOutput().GetPointData().GetArray("u").GetValue(0), u.max())
