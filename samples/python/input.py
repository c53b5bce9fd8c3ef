"""Shapes, and their sizes."""
from math import pi as π


class Circle:
    def __init__(self, radius=1.0):
        self.radius = radius

    @property
    def größe(self):
        # Lines within brackets, and comments, may stand anywhere.
        return (π *
    self.radius ** 2)


def describe(shape, case=str.lower):
    match shape:
        case Circle(radius=0) | None:
            def nothing(): pass
        case _:
            match = case(f"{shape!r}")
            return match
