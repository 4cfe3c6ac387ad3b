"""The schematic, the parts list and the cutting files."""

import csv
import io
from html import escape

import circuit
from circuit import Block, Kind, Panel, Part

ROW, COLUMN, COLUMNS = 16, 330, 4
RAIL_COLOURS = {"5V": "#b00", "3V3": "#a60", "VLED": "#a0a", "GND": "#555"}
# Two-legged parts, drawn from x = -20 to 20 with pin 1 on the left.
SYMBOLS = {
    "R": "M-20 0h5M15 0h5M-15 -5h30v10h-30z",
    "F": "M-20 0h40M-15 -5h30v10h-30z",
    "C": "M-20 0h17M3 0h17M-3 -8v16M3 -8v16",
    "D": "M-20 0h14M6 0h14M-6 -7v14M-6 0l12 -7v14z",
    "S": "M-20 0h10M10 0h10M-10 -4h20M0 -4v-5",
}
LEGENDS = {"BACKSPACE": "⌫", "PUNCTUATION": ".,?"}

# What is not on the board: count, part, maker, part number.
OTHER_PARTS = [
    (1, "The board, made from its zip of Gerbers", "", ""),
    (1, "Fuse, 1 A, slow, 5 x 20 mm", "Schurter", "0034.3117"),
    (1, "Ribbon cable, 40 ways, socket to socket, at most 30 cm", "Adafruit", "1988"),
    (1, "Supply for the LEDs, 5 V, medical grade, centre positive (E: European plug)", "Mean Well", "GSM12E05-P1J"),
    (1, "Switch for the LEDs, on a lead, 1 A or more", "", ""),
    (1, "Raspberry Pi 4 or 5 Model B, with its own supply and a microSD card", "Raspberry Pi", ""),
    (1, "Display of 5 to 7 inches, DSI or HDMI", "Raspberry Pi", "Touch Display 2"),
    (1, "Speaker with a USB sound card inside", "Adafruit", "3369"),
    (4, "Baffle plates from cutting.svg, 6 mm, matt black", "", ""),
    (1, "Face from cutting.svg, 3 mm, matt black", "", ""),
    (1, "Sheet of drafting film, printed with legend.svg", "", ""),
    (8, "Screws, M3 x 40 mm, with nuts and 6 mm spacers", "", ""),
    (1, "EEG amplifier that runs on a battery, with its radio dongle", "OpenBCI", "Cyton"),
    (1, "Battery for the amplifier, and a spare", "", ""),
    (10, "Electrodes: 8, a reference and a bias, all of one metal, with touch-proof plugs and adapter",
     "OpenBCI", "Gold Cup Electrodes"),
    (1, "Cap with holes at the 10-10 places, in the person's size, or a band for the back of the head", "", ""),
    (1, "Paste for cup electrodes", "Weaver", "Ten20"),
    (1, "Gel to prepare the skin", "Weaver", "Nuprep"),
    (1, "Gel for electrodes that are built into a cap, in place of the paste", "Parker", "Signagel"),
    (2, "Glasses only: LEDs, as for the keys", circuit.LED.maker, circuit.LED.number),
    (2, "Glasses only: resistors, 220 ohms", "Yageo", "MFR-25FBF52-220R"),
    (1, "Glasses only: closed holder with a switch, for three AAA cells", "Adafruit", "727"),
    (1, "Glasses only: plug, with three contacts SXH-001T-P0.6", "JST", "XHP-3"),
    (1, "Glasses only: plastic safety glasses, and 2 m of three-core cable", "", ""),
]


def parts_list(panel: Panel) -> str:
    references: dict[Kind, list[str]] = {}
    for part in sorted(panel.parts, key=lambda part: (part.reference[0], len(part.reference), part.reference)):
        references.setdefault(part.kind, []).append(part.reference)
    table = io.StringIO()
    writer = csv.writer(table, lineterminator="\n")
    writer.writerow(["References", "Count", "Value", "Part", "Maker", "Part number"])
    for kind, names in references.items():
        writer.writerow([" ".join(names), len(names), kind.value, kind.description, kind.maker, kind.number])
    writer.writerows(["", count, "", *rest] for count, *rest in OTHER_PARTS)
    return table.getvalue()


def text(x: float, y: float, words: object, anchor: str = "middle", style: str = "") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}"{style}>{escape(str(words))}</text>'


def wire(path: str) -> str:
    return f'<path d="{path}" fill="none" stroke="black"/>'


def net_label(x: float, y: float, net: str, anchor: str) -> str:
    return text(x, y + 4, net, anchor, f' fill="{RAIL_COLOURS.get(net, "#04a")}"')


def draw_two_legs(part: Part) -> tuple[list[str], int]:
    """A drawing centred on x = 0, and its height."""
    pins = [f"{pin} {part.kind.pin_name(pin)}".strip() for pin in (1, 2)]
    return [
        text(0, 12, f"{part.reference}  {part.kind.value}"),
        f'<g transform="translate(0 25)">{wire(SYMBOLS[part.reference[0]] + "M-20 0h-35M20 0h35")}</g>',
        text(-42, 22, pins[0], style=' font-size="9"'), text(42, 22, pins[1], style=' font-size="9"'),
        net_label(-59, 25, part.nets[1], "end"), net_label(59, 25, part.nets[2], "start"),
    ], 40


def draw_box(part: Part) -> tuple[list[str], int]:
    """Pins are where the package has them: down the left and up the right, or odd and even for the Pi's header."""
    count = len(part.kind.pins.split()) or len(part.nets)
    pins = [pin for pin in range(1, count + 1) if part.kind.pin_name(pin) != "-"]
    if part.kind == circuit.HEADER:
        sides = pins[::2], pins[1::2]
    elif part.reference[0] in "UK":
        sides = pins[: len(pins) // 2], pins[len(pins) // 2 :][::-1]
    else:
        sides = pins, []
    height = ROW * len(sides[0]) + 6
    shapes = [text(0, 14, f"{part.reference}  {part.kind.value}", style=' font-weight="bold"'),
              f'<rect x="-52" y="20" width="104" height="{height}" fill="#ffd" stroke="black"/>']
    for sign, side, inward, outward in ((-1, sides[0], "start", "end"), (1, sides[1], "end", "start")):
        for row, pin in enumerate(side):
            y = 32 + ROW * row
            shapes += [wire(f"M{52 * sign} {y}h{18 * sign}"), text(61 * sign, y - 2, pin, style=' font-size="9"'),
                       text(49 * sign, y + 3, part.kind.pin_name(pin), inward, ' font-size="9"')]
            shapes.append(net_label(73 * sign, y, part.nets[pin], outward) if pin in part.nets
                          else wire(f"M{70 * sign - 3} {y - 3}l6 6m0 -6l-6 6"))
    return shapes, height + 30


def draw_block(block: Block, top: int) -> tuple[list[str], int]:
    """Each part goes into the shortest column. Returns the shapes and where the block ends."""
    drawings = [(draw_two_legs if part.reference[0] in SYMBOLS else draw_box)(part) for part in block.parts]
    shapes = [wire(f"M10 {top}H{COLUMN * COLUMNS - 10}"),
              text(10, top + 20, block.title, "start", ' font-size="15" font-weight="bold"'),
              text(150, top + 20, block.note, "start", ' font-size="12"')]
    ends = [top + 30] * COLUMNS
    for drawing, height in sorted(drawings, key=lambda drawing: drawing[1] <= 40):
        column = ends.index(min(ends))
        middle = COLUMN * column + COLUMN // 2
        shapes.append(f'<g transform="translate({middle} {ends[column]})">{"".join(drawing)}</g>')
        ends[column] += height
    return shapes, max(ends) + 10


def svg(title: str, width: float, height: float, unit: str, shapes: list[str]) -> str:
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}{unit}" height="{height:g}{unit}" '
            f'viewBox="0 0 {width:g} {height:g}" font-family="DejaVu Sans, sans-serif" font-size="10">\n'
            f"<title>{title}</title>\n" + "\n".join(shapes) + "\n</svg>\n")


def schematic(panel: Panel) -> str:
    shapes = ['<rect width="100%" height="100%" fill="white"/>',
              text(10, 24, "Lumikey panel, revision A. Pins with the same net name are joined, and × is left open. "
                   "No board has been made.", "start", ' font-size="15"')]
    bottom = 40
    for block in panel.blocks:
        drawn, bottom = draw_block(block, bottom)
        shapes += drawn
    return svg("The panel's schematic", COLUMN * COLUMNS, bottom, "", shapes)


def window(key: circuit.Key, inset: float, style: str = "") -> str:
    return (f'<rect x="{key.x + inset:g}" y="{key.y + inset:g}" width="{key.width - 2 * inset:g}" '
            f'height="{key.height - 2 * inset:g}"{style}/>')


def cutting_file(panel: Panel) -> str:
    """The baffle plate, and below it the face. The baffle's windows are wider, to hide the legend's edges."""
    shapes = []
    for name, inset, top in (("baffle", -1, 2), ("face", 0, panel.face_height + 8)):
        shapes += [f'<g id="{name}" transform="translate(2 {top:g})" fill="none" stroke="red" stroke-width="0.1">',
                   f'<rect width="{panel.width:g}" height="{panel.face_height:g}"/>',
                   *(window(key, inset) for key in panel.keys),
                   *(f'<circle cx="{x:g}" cy="{y:g}" r="1.7"/>' for x, y in panel.face_holes), "</g>"]
    return svg(f"The {panel.name} panel's baffle (above) and face (below)", panel.width + 4, 2 * panel.face_height + 10,
               "mm", shapes)


def legend(panel: Panel) -> str:
    """Black borders keep the film from carrying light from key to key."""
    shapes = ['<rect width="100%" height="100%" fill="white"/>']
    for key in panel.keys:
        words = LEGENDS.get(key.name, key.name)
        size = min(11.0, round(1.25 * key.width / len(words), 1))
        shapes += [window(key, -2, ' fill="white" stroke="black" stroke-width="2"'),
                   text(key.centre[0], key.centre[1] + 0.36 * size, words, style=f' font-size="{size:g}"')]
    shapes += [f'<circle cx="{x:g}" cy="{y:g}" r="1.7" fill="white" stroke="black" stroke-width="0.2"/>'
               for x, y in panel.face_holes]
    return svg(f"The {panel.name} panel's legend, at true size", panel.width, panel.face_height, "mm", shapes)


def all_drawings() -> dict[str, str]:
    """Each file's text, by its path. The panels differ only in where their keys are, so they share two files."""
    panels = [Panel(name) for name in circuit.PANELS]
    files = {"schematic.svg": schematic(panels[0]), "parts.csv": parts_list(panels[0])}
    for panel in panels:
        files |= {f"{panel.name}/cutting.svg": cutting_file(panel), f"{panel.name}/legend.svg": legend(panel)}
    return files
