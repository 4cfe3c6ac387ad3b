"""A maze router for two layers (Lee's, searched with A*). KiCad's rule check is the judge of what it draws."""

import heapq
import math
from collections.abc import Iterator
from typing import NamedTuple

STEP_MM = 1.27
CLEARANCE_MM = 0.22
SIGNAL_MM, POWER_MM, VIA_MM = 0.35, 0.8, 0.8

# Costs, in steps. The front's tracks run across, and the back's up and down.
CROSSWISE, VIA, BEND = 3, 10, 1
GREED = 1.3

Box = tuple[float, float, float, float]
# Places are counted in half steps, so that the middle of a step can be barred too. The last number is the layer.
Node = tuple[int, int, int]
HALF_MM = STEP_MM / 2
NOBODY = ""


class Pad(NamedTuple):
    net: str
    box: Box

    @property
    def centre(self) -> tuple[float, float]:
        return (self.box[0] + self.box[2]) / 2, (self.box[1] + self.box[3]) / 2

    @property
    def cell(self) -> tuple[int, int]:
        return 2 * round(self.centre[0] / STEP_MM), 2 * round(self.centre[1] / STEP_MM)


class Track(NamedTuple):
    """Corners as (x, y, layer), in millimetres. A change of layer is a via."""

    net: str
    width: float
    corners: list[tuple[float, float, int]]


class Blocked(Exception):
    """The net that found no way."""


def near(box: Box, reach: float) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = box
    for x in range(math.ceil((left - reach) / HALF_MM), math.floor((right + reach) / HALF_MM) + 1):
        for y in range(math.ceil((top - reach) / HALF_MM), math.floor((bottom + reach) / HALF_MM) + 1):
            across = max(left - x * HALF_MM, x * HALF_MM - right, 0)
            down = max(top - y * HALF_MM, y * HALF_MM - bottom, 0)
            if math.hypot(across, down) < reach:
                yield x, y


class Router:
    """Routes nets one at a time, inside `bounds`. A pad of no net is only an obstacle."""

    def __init__(self, bounds: Box, pads: list[Pad]) -> None:
        self._bounds = [edge / HALF_MM for edge in bounds]
        self._pads = pads
        self._no_via = {cell for pad in pads for cell in near(pad.box, CLEARANCE_MM + VIA_MM / 2)}
        self._owners: dict[float, dict[tuple[int, int], str]] = {SIGNAL_MM: {}, POWER_MM: {}}
        for width, owners in self._owners.items():
            for pad in pads:
                for cell in near(pad.box, CLEARANCE_MM + width / 2):
                    owners[cell] = pad.net if owners.get(cell, pad.net) == pad.net else NOBODY
        self._copper: dict[Node, str] = {}

    def route(self, net: str, width: float) -> list[Track]:
        """Grows a tree from the net's first pad, always to the nearest pad that is left."""
        first, *waiting = [pad for pad in self._pads if pad.net == net]
        joined = [first]
        tree = {(*first.cell, layer) for layer in (0, 1)}
        tracks = []
        while waiting:
            pad = min(waiting, key=lambda one: min(math.dist(one.cell, other.cell) for other in joined))
            path = self._search(net, width, tree, pad.cell)
            self._copper.update(dict.fromkeys(path, net))
            tree.update(path, {(*pad.cell, layer) for layer in (0, 1)})
            tracks.append(Track(net, width, [(x * HALF_MM, y * HALF_MM, layer) for x, y, layer in corners(path)]))
            waiting.remove(pad)
            joined.append(pad)
        return tracks

    def _search(self, net: str, width: float, tree: set[Node], goal: tuple[int, int]) -> list[Node]:
        def estimate(node: Node) -> float:
            return GREED * (abs(node[0] - goal[0]) + abs(node[1] - goal[1])) / 2

        came_from: dict[Node, Node | None] = {}
        queue: list[tuple[float, int, Node, Node]] = sorted((estimate(node), 0, node, node) for node in tree)
        while queue:
            _, cost, node, previous = heapq.heappop(queue)
            if node in came_from:
                continue
            came_from[node] = None if node == previous else previous
            if node[:2] == goal:
                path = [node]
                while before := came_from[path[-1]]:
                    path.append(before)
                return path
            for step, onward in self._moves(net, width, node, previous):
                if onward not in came_from:
                    heapq.heappush(queue, (cost + step + estimate(onward), cost + step, onward, node))
        raise Blocked(net)

    def _moves(self, net: str, width: float, node: Node, previous: Node) -> Iterator[tuple[int, Node]]:
        x, y, layer = node
        left, top, right, bottom = self._bounds
        owners = self._owners[width]
        for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)):
            onward = (x + 2 * dx, y + 2 * dy, layer)
            if (left < onward[0] < right and top < onward[1] < bottom and self._copper.get(onward, net) == net
                    and owners.get(onward[:2], net) == net and owners.get((x + dx, y + dy), net) == net):
                straight = previous[:2] in ((x, y), (x - 2 * dx, y - 2 * dy))
                yield (1 if abs(dy) == layer else CROSSWISE) + (0 if straight else BEND), onward
        if (x, y) not in self._no_via and self._copper.get((x, y, 1 - layer), net) == net:
            yield VIA, (x, y, 1 - layer)


def corners(path: list[Node]) -> list[Node]:
    """Leaves out the places that lie on a straight run."""
    bends = [b for a, b, c in zip(path, path[1:], path[2:]) if any(p + r != 2 * q for p, q, r in zip(a, b, c))]
    return [path[0], *bends, path[-1]]


def route_all(bounds: Box, pads: list[Pad], widths: dict[str, float]) -> list[Track]:
    """Routes the nets in the order given. A net that is shut in goes first in another try."""
    order = list(widths)
    for _ in range(20):
        router = Router(bounds, pads)
        try:
            return [track for net in order for track in router.route(net, widths[net])]
        except Blocked as blocked:
            order.insert(0, order.pop(order.index(str(blocked))))
    raise Blocked(f"There is no room for {order[0]}. Move some parts apart in circuit.py.")
