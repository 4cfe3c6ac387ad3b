"""Lays a panel out with KiCad's pcbnew, checks it, and plots it."""

import re
import subprocess
import tempfile
import zipfile
from collections import Counter
from pathlib import Path

import pcbnew

import circuit
import router
from circuit import Panel, Part
from router import Box, Pad

FOOTPRINTS = Path("/usr/share/kicad/footprints")
COPPER = (pcbnew.F_Cu, pcbnew.B_Cu)
EDGE_MM = 1.5
WASHER_MM = 3.5
POWER_NETS = ("SUPPLY", "FUSED", "BELL_CLOSES", "BELL_COMMON", "BELL_OPENS", "VLED", "5V", "GND")
GERBER_LAYERS = ("F.Cu", "B.Cu", "F.Mask", "B.Mask", "F.SilkS", "B.SilkS", "Edge.Cuts")
PICTURE_COLOURS = {"B.Cu": "#17502d", "F.Cu": "#2f8a4e", "F.Mask": "#d9b85c", "F.SilkS": "#ffffff"}


def point(x: float, y: float) -> pcbnew.wxPoint:
    return pcbnew.wxPointMM(x, y)


def box_of(item: pcbnew.BOARD_ITEM) -> Box:
    box = item.GetBoundingBox()
    return box.GetLeft() / 1e6, box.GetTop() / 1e6, box.GetRight() / 1e6, box.GetBottom() / 1e6


def grown(box: Box, mm: float) -> Box:
    return box[0] - mm, box[1] - mm, box[2] + mm, box[3] + mm


def outline(box: Box) -> list[tuple[float, float]]:
    return [(box[0], box[1]), (box[2], box[1]), (box[2], box[3]), (box[0], box[3])]


class Layout:
    """Places and routes a panel. Its zones are left unfilled, which keeps the file small."""

    def __init__(self, panel: Panel) -> None:
        pcbnew.KIID.SeedGenerator(1)
        self.panel = panel
        self.board = pcbnew.BOARD()
        pins = Counter(net for part in panel.parts for net in part.nets.values())
        if loose := [net for net, count in pins.items() if count < 2]:
            raise ValueError(f"These nets go nowhere: {loose}")
        self.nets = {name: pcbnew.NETINFO_ITEM(self.board, name) for name in pins}
        for net in self.nets.values():
            self.board.Add(net)
        for part in panel.parts:
            self._place(part)
        for number, (x, y) in enumerate(panel.holes, 1):
            self._footprint("MountingHole:MountingHole_3.2mm_M3", f"H{number}", x, y).Reference().SetVisible(False)
        for key in panel.keys:
            self._text(key.name, key.centre[0], key.centre[1] - 7.5, 1.8)
        self._text(f"Lumikey {panel.name} panel, revision A. Not a medical device.", panel.width / 4, 6, 2)
        self._edge()
        self._route()
        self._pour()

    def _strip_box(self, box: tuple[int, int, int, int]) -> Box:
        return *self.panel.at(*box[:2]), *self.panel.at(*box[2:])

    def _footprint(self, name: str, reference: str, x: float, y: float) -> pcbnew.FOOTPRINT:
        library, _, item = name.partition(":")
        footprint = pcbnew.FootprintLoad(str(FOOTPRINTS / f"{library}.pretty"), item)
        footprint.SetFPID(pcbnew.LIB_ID(library, item))
        footprint.SetReference(reference)
        footprint.SetPosition(point(x, y))
        self.board.Add(footprint)
        return footprint

    def _place(self, part: Part) -> None:
        footprint = self._footprint(part.kind.footprint, part.reference, part.x, part.y)
        footprint.SetValue(part.kind.value)
        footprint.SetOrientationDegrees(part.degrees)
        for pad in footprint.Pads():
            if net := part.nets.get(int(pad.GetNumber() or 0)):
                pad.SetNet(self.nets[net])
        body = footprint.GetBoundingBox(False, False)
        x, y = body.Centre().x / 1e6, body.Centre().y / 1e6
        if part.label:
            footprint.Reference().SetVisible(False)
            self._text(f"{part.reference} {part.label}", x, body.GetTop() / 1e6 - 1, 0.9)
        elif part.kind == circuit.OPTOCOUPLER:
            footprint.Reference().SetPosition(point(x, y))
        elif part.reference[0] in "RU":
            footprint.Value().SetLayer(pcbnew.F_SilkS)
            footprint.Value().SetPosition(point(x, y))
            footprint.Value().SetTextAngle(900 if part.reference[0] == "U" else 0)

    def _text(self, words: str, x: float, y: float, height: float) -> None:
        text = pcbnew.PCB_TEXT(self.board)
        text.SetText(words)
        text.SetLayer(pcbnew.F_SilkS)
        text.SetPosition(point(x, y))
        text.SetTextSize(pcbnew.wxSizeMM(height, height))
        text.SetTextThickness(pcbnew.FromMM(height / 6))
        self.board.Add(text)

    def _edge(self) -> None:
        ends = outline((0, 0, self.panel.width, self.panel.height))
        for start, end in zip(ends, ends[1:] + ends[:1]):
            line = pcbnew.PCB_SHAPE(self.board)
            line.SetLayer(pcbnew.Edge_Cuts)
            line.SetStart(point(*start))
            line.SetEnd(point(*end))
            line.SetWidth(pcbnew.FromMM(0.1))
            self.board.Add(line)

    def _moat(self) -> Box:
        """The glasses' box, the pads that stand on its border, and the gap round them."""
        return grown(self._strip_box(circuit.GLASSES_BOX), 0.85 + circuit.GLASSES_GAP_MM)

    def _washers(self) -> list[Box]:
        return [grown((x, y, x, y), WASHER_MM) for x, y in self.panel.holes]

    def _route(self) -> None:
        pads = sorted(Pad(pad.GetNetname(), box_of(pad)) for pad in self.board.GetPads())
        isolated = [net for net in self.nets if net.startswith("GLASSES")]
        tracks = router.route_all(grown(self._strip_box(circuit.GLASSES_BOX), 0.1), pads,
                                  dict.fromkeys(isolated, router.SIGNAL_MM))
        widths = dict.fromkeys(POWER_NETS, router.POWER_MM)
        widths |= {net: router.SIGNAL_MM for net in self.nets if net not in widths and net not in isolated}
        obstacles = [Pad(router.NOBODY, box) for box in [self._moat(), *self._washers()]]
        inside = grown((0, 0, self.panel.width, self.panel.height), -EDGE_MM)
        tracks += router.route_all(inside, pads + obstacles, widths)
        for net, width, corners in tracks:
            for (x, y, layer), (to_x, to_y, to_layer) in zip(corners, corners[1:]):
                if layer != to_layer:
                    item = pcbnew.PCB_VIA(self.board)
                    item.SetDrill(pcbnew.FromMM(router.VIA_MM / 2))
                    item.SetWidth(pcbnew.FromMM(router.VIA_MM))
                elif (x, y) != (to_x, to_y):
                    item = pcbnew.PCB_TRACK(self.board)
                    item.SetLayer(COPPER[layer])
                    item.SetWidth(pcbnew.FromMM(width))
                else:
                    continue
                item.SetStart(point(x, y))
                item.SetEnd(point(to_x, to_y))
                item.SetNet(self.nets[net])
                self.board.Add(item)

    def _pour(self) -> None:
        """Every net is whole without the pours. They even out the keys' voltage and quieten the ground."""
        width, face, height = self.panel.width, self.panel.face_height, self.panel.height
        for net, layer, box in (("VLED", pcbnew.F_Cu, (0, 0, width, face)),
                                ("GND", pcbnew.F_Cu, (0, face, width, height)),
                                ("GND", pcbnew.B_Cu, (0, 0, width, height))):
            zone = self._zone(layer, grown(box, -1))
            zone.SetNet(self.nets[net])
            zone.SetLocalClearance(pcbnew.FromMM(0.4))
        for box in [self._moat(), self._strip_box(circuit.BELL_BOX), *self._washers()]:
            for layer in COPPER:
                zone = self._zone(layer, box)
                zone.SetIsRuleArea(True)
                zone.SetDoNotAllowCopperPour(True)
                for forbid in (zone.SetDoNotAllowTracks, zone.SetDoNotAllowVias, zone.SetDoNotAllowPads,
                               zone.SetDoNotAllowFootprints):
                    forbid(False)

    def _zone(self, layer: int, box: Box) -> pcbnew.ZONE:
        zone = pcbnew.ZONE(self.board)
        zone.SetLayer(layer)
        for corner in outline(box):
            zone.AppendCorner(point(*corner), -1)
        self.board.Add(zone)
        return zone

    def save(self, file: Path) -> None:
        # KiCad writes a project beside the board, which would hold only its defaults.
        with tempfile.TemporaryDirectory() as folder:
            pcbnew.SaveBoard(f"{folder}/{file.name}", self.board)
            file.write_bytes(Path(folder, file.name).read_bytes())


def load(file: Path) -> pcbnew.BOARD:
    """The board, with its zones filled."""
    board = pcbnew.LoadBoard(str(file))
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    return board


def violations(board: pcbnew.BOARD) -> list[str]:
    """The errors, warnings and unconnected pads of KiCad's rule check."""
    with tempfile.NamedTemporaryFile("r") as report:
        if not pcbnew.WriteDRCReport(board, report.name, pcbnew.EDA_UNITS_MILLIMETRES, True):
            raise RuntimeError("KiCad's rule check did not run.")
        return re.findall(r"^\[.*\n(?: .*\n)*", report.read(), re.MULTILINE)


def plot(board: pcbnew.BOARD, folder: str, layers: tuple[str, ...], form: int) -> list[Path]:
    plotter = pcbnew.PLOT_CONTROLLER(board)
    options = plotter.GetPlotOptions()
    options.SetOutputDirectory(folder)
    options.SetPlotFrameRef(False)
    options.SetExcludeEdgeLayer(True)
    options.SetUseGerberProtelExtensions(True)
    options.SetUseGerberX2format(False)
    options.SetIncludeGerberNetlistInfo(False)
    options.SetSubtractMaskFromSilk(form == pcbnew.PLOT_FORMAT_GERBER)
    options.SetDrillMarksType(pcbnew.PCB_PLOT_PARAMS.NO_DRILL_SHAPE)
    files = []
    for layer in layers:
        plotter.SetLayer(board.GetLayerID(layer))
        plotter.OpenPlotfile(layer.replace(".", "_"), form, layer)
        plotter.PlotLayer()
        files.append(Path(plotter.GetPlotFileName()))
    plotter.ClosePlot()
    return files


def write_gerbers(board: pcbnew.BOARD, archive: Path) -> None:
    """RS-274X with Protel's file endings, and Excellon drill files, which is what board houses ask for."""
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as zipped:
        plot(board, folder, GERBER_LAYERS, pcbnew.PLOT_FORMAT_GERBER)
        drill = pcbnew.EXCELLON_WRITER(board)
        drill.SetOptions(False, False, point(0, 0), False)
        drill.SetFormat(True)
        drill.CreateDrillandMapFilesSet(folder, True, False)
        for file in sorted(Path(folder).iterdir()):
            zipped.write(file, file.name)


def write_picture(board: pcbnew.BOARD, panel: Panel, picture: Path) -> None:
    """KiCad's own plots of the layers, laid one on another."""
    with tempfile.TemporaryDirectory() as folder:
        files = plot(board, folder, tuple(PICTURE_COLOURS), pcbnew.PLOT_FORMAT_SVG)
        layers = [
            re.search(r"<g .*</g>", file.read_text(), re.DOTALL)[0].replace("#000000", colour)
            for file, colour in zip(files, PICTURE_COLOURS.values())
        ]
    # Beside each word's strokes KiCad writes invisible text, on which rsvg-convert fails.
    layers = [re.sub(r"<text.*?</text>", "", layer, flags=re.DOTALL) for layer in layers]
    size = f'width="{panel.width * 1e6:.0f}" height="{panel.height * 1e6:.0f}"'
    svg = (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {panel.width} {panel.height}">'
           f'<g transform="scale(1e-6)"><rect {size} fill="#0d331c"/>{"".join(layers)}</g></svg>')
    subprocess.run(["rsvg-convert", "-w", f"{5 * panel.width:.0f}", "-o", picture], input=svg.encode(), check=True)
