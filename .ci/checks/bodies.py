"""Meshes of known bodies, written as CAD programs write them."""

import math
import struct
from collections.abc import Callable
from pathlib import Path

Point = tuple[float, float, float]
Triangle = tuple[Point, Point, Point]
ALMOND_LENGTH = 0.252374


def tessellated(point: Callable[[float, float], Point], rows: int, columns: int) -> list[Triangle]:
    """Of a map from the unit square. Those at a pole have no area, as in many exports."""
    triangles = []
    for i in range(rows):
        for j in range(columns):
            a, b, c, d = (point((i + p) / rows, (j + q) / columns) for p, q in ((0, 0), (1, 0), (1, 1), (0, 1)))
            triangles += [(a, b, c), (a, c, d)]
    return triangles


def sphere(radius: float, rows: int) -> list[Triangle]:
    def point(u: float, v: float) -> Point:
        ring = radius * math.sin(math.pi * u)
        return ring * math.cos(2 * math.pi * v), ring * math.sin(2 * math.pi * v), radius * math.cos(math.pi * u)

    return tessellated(point, rows, 2 * rows)


def can(radius: float, height: float, sides: int) -> list[Triangle]:
    """With its top at z = 0. Each lid is a fan from one point of its rim, and the wall has triangles of its full height."""
    def rim(i: int, z: float) -> Point:
        return radius * math.cos(2 * math.pi * i / sides), radius * math.sin(2 * math.pi * i / sides), z

    wall = tessellated(lambda u, v: rim(round(v * sides), -height * u), 1, sides)
    return wall + [(rim(0, z), rim(i, z), rim(i + 1, z)) for z in (0, -height) for i in range(1, sides - 1)]


def almond(rows: int) -> list[Triangle]:
    """NASA's, after Woo and others (1993), with its tip toward +x."""
    def point(u: float, v: float) -> Point:
        if u <= 0.5:
            t, s = -0.416667 * math.cos(math.pi * u), math.sin(math.pi * u)
        else:
            t = 0.583333 * (2 * u - 1)
            s = max(0.0, 25 * (math.sqrt(1 - (t / 2.08333) ** 2) - 0.96)) if u < 1 else 0
        # More of the points lie on the sharp rim of the section.
        angle = 2 * math.pi * v - 0.25 * math.sin(4 * math.pi * v)
        d = ALMOND_LENGTH
        return d * t, 0.193333 * d * s * math.cos(angle), 0.064444 * d * s * math.sin(angle)

    return tessellated(point, rows, rows)


def write_stl(file: Path, triangles: list[Triangle]) -> None:
    """Binary, in millimetres, with no normals and with every seventh triangle flipped."""
    with file.open("wb") as out:
        out.write(b"solid, but binary".ljust(80) + struct.pack("<I", len(triangles)))
        for number, corners in enumerate(triangles):
            turned = corners[::-1] if number % 7 == 0 else corners
            out.write(struct.pack("<12fH", 0, 0, 0, *(1000 * value for corner in turned for value in corner), 0))
