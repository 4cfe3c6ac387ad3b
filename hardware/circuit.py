"""The panel's parts and nets. The board, the schematic and the parts list are all made from them."""

import csv
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

LAYOUTS = Path(__file__).resolve().parent.parent / "controller/core/src/main/resources/org/lumikey/layout"
PANELS = ("qwerty", "grid")

MARGIN_MM = 12
PITCH_MM = 2.54

# The electronics lie in a strip below the keys. Places there are counted in tenths of an inch.
STRIP_COLUMNS, STRIP_ROWS = 90, 29
# The glasses' copper stays inside this box (left, top, right, bottom), and all other copper well away from it.
GLASSES_BOX = (68, 23, 72, 27)
GLASSES_GAP_MM = 8
# No poured copper lies round the bell's contacts, which belong to another system.
BELL_BOX = (78, 15, 88, 29)


class Kind(NamedTuple):
    """Something to buy. `pins` names its pins from pin 1 up, where they have names."""

    value: str
    description: str
    maker: str
    number: str
    footprint: str
    pins: str = ""

    def pin_name(self, pin: int) -> str:
        return self.pins.split()[pin - 1] if self.pins else ""


def dip(pins: int) -> str:
    return f"Package_DIP:DIP-{pins}_W7.62mm"


def resistor(value: str) -> Kind:
    return Kind(value, "Resistor, 1 %, 0.25 W", "Yageo", f"MFR-25FBF52-{value}",
                "Resistor_THT:R_Axial_DIN0207_L6.3mm_D2.5mm_P10.16mm_Horizontal")


def terminal(poles: int, number: str) -> Kind:
    return Kind(f"{poles} poles", "Screw terminal, 5.08 mm", "Phoenix Contact", number,
                f"TerminalBlock_Phoenix:TerminalBlock_Phoenix_MKDS-1,5-{poles}-5.08_1x0{poles}_P5.08mm_Horizontal")


TI = "Texas Instruments"
REGISTER = Kind("TPIC6B595", "Shift register with open drains", TI, "TPIC6B595N", dip(20),
                "NC VCC SER_IN DRAIN0 DRAIN1 DRAIN2 DRAIN3 /SRCLR /G GND "
                "GND RCK SRCK DRAIN4 DRAIN5 DRAIN6 DRAIN7 SER_OUT GND NC")
RAISER = Kind("74AHCT125", "Buffer from 3.3 V to 5 V", TI, "SN74AHCT125N", dip(14),
              "/1OE 1A 1Y /2OE 2A 2Y GND 3Y 3A /3OE 4Y 4A /4OE VCC")
TIMER = Kind("74HCT123", "Retriggerable one-shot timer", TI, "CD74HCT123E", dip(16),
             "/1A 1B /1R /1Q 2Q 2CX 2RXCX GND /2A 2B /2R /2Q 1Q 1CX 1RXCX VCC")
NAND = Kind("74HCT00", "Four NAND gates", TI, "SN74HCT00N", dip(14), "1A 1B 1Y 2A 2B 2Y GND 3Y 3A 3B 4Y 4A 4B VCC")
LOWERER = Kind("74LVC245", "Buffer from 5 V to 3.3 V. No other family will do", TI, "SN74LVC245AN", dip(20),
               "DIR A1 A2 A3 A4 A5 A6 A7 A8 GND B8 B7 B6 B5 B4 B3 B2 B1 /OE VCC")
OPTOCOUPLER = Kind("SFH617A", "Optocoupler, 5300 V, with wide legs", "Vishay", "SFH617A-3X016",
                   "Package_DIP:DIP-4_W10.16mm", "A K E C")
RELAY = Kind("G5V-1", "Relay, 5 V coil", "Omron", "G5V-1-DC5", "Relay_THT:Relay_SPDT_Omron_G5V-1",
             "NC COIL - - COM COM - - COIL NO")
TRANSISTOR = Kind("2N3904", "NPN transistor", "onsemi", "2N3904BU", "Package_TO_SOT_THT:TO-92_Inline_Wide", "E B C")
LED = Kind("white", "LED, 5 mm, 55 degrees", "Cree LED", "C513A-WSN-CX0Z0231", "LED_THT:LED_D5.0mm", "K A")
DIODE = Kind("1N4148", "Diode", "onsemi", "1N4148", "Diode_THT:D_DO-35_SOD27_P7.62mm_Horizontal", "K A")
RECTIFIER = Kind("1N5401", "Diode, 3 A", "onsemi", "1N5401G", "Diode_THT:D_DO-201AD_P15.24mm_Horizontal", "K A")
BYPASS = Kind("100n", "Ceramic capacitor, 50 V", "Vishay", "K104K15X7RF5TH5",
              "Capacitor_THT:C_Disc_D5.0mm_W2.5mm_P5.00mm")
TIMING = Kind("1u", "Film capacitor, 5 %. Not ceramic or electrolytic", "WIMA", "MKS2C041001F00JSSD",
              "Capacitor_THT:C_Rect_L7.2mm_W5.5mm_P5.00mm_FKS2_FKP2_MKS2_MKP2")
RESERVOIR = Kind("47u", "Electrolytic capacitor, 25 V", "Panasonic", "EEU-FC1E470",
                 "Capacitor_THT:CP_Radial_D5.0mm_P2.00mm", "+ -")
FUSE = Kind("T1A", "Fuse holder, 5 x 20 mm", "Schurter", "0031.8201",
            "Fuse:Fuseholder_Cylinder-5x20mm_Schurter_0031_8201_Horizontal_Open")
JACK = Kind("5 V in", "Barrel jack, 5.5 x 2.1 mm", "Same Sky", "PJ-102AH",
            "Connector_BarrelJack:BarrelJack_CUI_PJ-102AH_Horizontal", "CENTRE SLEEVE SWITCH")
BUTTON = Kind("button", "Push button, 12 mm", "Würth", "430476085716",
              "Button_Switch_THT:SW_PUSH-12mm_Wuerth-430476085716")
GLASSES = Kind("JST XH", "Header, 3 pins", "JST", "B3B-XH-A",
               "Connector_JST:JST_XH_B3B-XH-A_1x03_P2.50mm_Vertical")
DISPLAY = Kind("5 pins", "Pin header, 2.54 mm", "Würth", "61300511121",
               "Connector_PinHeader_2.54mm:PinHeader_1x05_P2.54mm_Vertical")
HEADER = Kind("Pi", "Boxed header, 2 x 20", "Würth", "61204021621", "Connector_IDC:IDC-Header_2x20_P2.54mm_Vertical",
              "3V3 5V GPIO2 5V GPIO3 GND GPIO4 GPIO14 GND GPIO15 GPIO17 GPIO18 GPIO27 GND GPIO22 GPIO23 3V3 GPIO24 "
              "GPIO10 GND GPIO9 GPIO25 GPIO11 GPIO8 GND GPIO7 GPIO0 GPIO1 GPIO5 GND GPIO6 GPIO12 GPIO13 GND GPIO19 "
              "GPIO16 GPIO26 GPIO20 GND GPIO21")


class Key(NamedTuple):
    """A key's window, in millimetres from the board's top left corner."""

    channel: int
    name: str
    x: float
    y: float
    width: float
    height: float

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2


class Part(NamedTuple):
    """A part with its pin 1 at (x, y) millimetres, turned anticlockwise. `label` is printed beside it."""

    reference: str
    kind: Kind
    nets: dict[int, str]
    x: float
    y: float
    degrees: int = 0
    label: str = ""


@dataclass
class Block:
    """Parts that do one job, and stand together in the schematic."""

    title: str
    note: str
    parts: list[Part] = field(default_factory=list)


class Panel:
    """One layout's board."""

    def __init__(self, name: str) -> None:
        self.name = name
        lines = (LAYOUTS / f"{name}.csv").read_text().splitlines()
        self.keys = [
            Key(int(channel), word, MARGIN_MM + 10 * float(x), MARGIN_MM + 10 * float(y), 10 * float(w), 10 * float(h))
            for channel, word, x, y, w, h in csv.reader(line for line in lines if not line.startswith("#"))
        ]
        self.width = max(key.x + key.width for key in self.keys) + MARGIN_MM
        self.face_height = max(key.y + key.height for key in self.keys) + MARGIN_MM
        self._column = round((self.width / PITCH_MM - STRIP_COLUMNS) / 2)
        self._row = round(self.face_height / PITCH_MM) + 3
        self.height = self.at(0, STRIP_ROWS)[1]
        self.face_holes = [(x, y) for y in (6, self.face_height - 6) for x in (6, self.width / 2, self.width - 6)]
        self.holes = self.face_holes + [(x, self.at(0, 13)[1]) for x in (6, self.width - 6)]
        self.blocks: list[Block] = []
        self._header()
        self._supply()
        self._cut_off()
        self._feedback()
        self._registers()
        self._button_and_bell()
        self._glasses()
        self._lights()
        self.parts = [part for block in self.blocks for part in block.parts]

    def at(self, column: float, row: float) -> tuple[float, float]:
        """A place in the strip, in millimetres."""
        return (self._column + column) * PITCH_MM, (self._row + row) * PITCH_MM

    def _add(self, reference: str, kind: Kind, column: float, row: float, nets: str | dict[str, str],
             degrees: int = 0, label: str = "") -> None:
        """`nets` lists a net for each pin in order, or gives them by the pins' names."""
        if isinstance(nets, str):
            by_pin = dict(enumerate(nets.split(), 1))
        else:
            names = kind.pins.split()
            if unknown := nets.keys() - names:
                raise ValueError(f"{reference} has no pins {unknown}")
            by_pin = {pin: nets[name] for pin, name in enumerate(names, 1) if name in nets}
        self.blocks[-1].parts.append(Part(reference, kind, by_pin, *self.at(column, row), degrees, label))

    def _chip(self, number: int, kind: Kind, column: int, nets: dict[str, str], rail: str = "5V") -> None:
        self._add(f"U{number}", kind, column, 3, {"VCC": rail, "GND": "GND"} | nets)
        # A register's supply pin is on its left, and the other chips' on their right.
        offset, ends = (0, f"{rail} GND") if kind == REGISTER else (1, f"GND {rail}")
        self._add(f"C{number}", BYPASS, column + offset, 0.5, ends)

    def _header(self) -> None:
        self.blocks.append(Block("Raspberry Pi", "The Pi powers the logic. Every line that it drives is pulled down."))
        self._add("J1", HEADER, 4, 26, {
            "3V3": "3V3", "5V": "5V", "GND": "GND", "GPIO2": "SDA", "GPIO3": "SCL",
            "GPIO10": "MOSI", "GPIO11": "SCLK", "GPIO8": "CE0", "GPIO9": "MISO", "GPIO13": "PWM", "GPIO17": "HEARTBEAT",
            "GPIO27": "BUTTON", "GPIO22": "BELL", "GPIO26": "SUPPLY_SENSE", "GPIO16": "CUT_OFF_SENSE",
        }, 90, "PI: RED STRIPE TO PIN 1, AT THE LEFT")
        self._add("J6", DISPLAY, 28, 26, "5V GND 3V3 SDA SCL", 90, "5V GND 3V3 SDA SCL")
        for index, net in enumerate(("HEARTBEAT", "BELL", "MOSI", "SCLK", "CE0", "PWM")):
            self._add(f"R{31 + index}", resistor("10K"), 4 + 6 * (index // 2), 16 + 2 * (index % 2), f"GND {net}")

    def _supply(self) -> None:
        self.blocks.append(Block("LED supply", "J3 goes to the caregiver's switch. A reversed supply blows F1."))
        self._add("J2", JACK, 52, 23.5, "SUPPLY GND GND", label="5V, CENTRE +")
        self._add("F1", FUSE, 48, 16.5, "SUPPLY FUSED")
        self._add("D31", RECTIFIER, 55, 20, "FUSED GND", 180)
        self._add("J3", terminal(2, "1715721"), 58, 26.5, "FUSED VLED", label="SWITCH")
        self._add("C9", RESERVOIR, 60, 20, "VLED GND")

    def _cut_off(self) -> None:
        self.blocks.append(Block("Cut-off", "The keys light only while PWM is high and HEARTBEAT has lately risen."))
        self._chip(6, TIMER, 57, {"/1A": "GND", "1B": "HEARTBEAT", "/1R": "5V", "1Q": "ALIVE", "1CX": "GND",
                                  "1RXCX": "TIMING", "/2A": "GND", "2B": "GND", "/2R": "GND"})
        self._add("R37", resistor("360K"), 63, 3, "TIMING 5V")
        self._add("C10", TIMING, 63, 6, "TIMING GND")
        self._add("D32", DIODE, 66, 10, "5V TIMING", 180)
        self._chip(7, NAND, 71, {"1A": "PWM", "1B": "ALIVE", "1Y": "DARK", "2A": "BELL", "2B": "BELL", "2Y": "QUIET",
                                 "3A": "GND", "3B": "GND", "4A": "GND", "4B": "GND"})
        self._add("R38", resistor("10K"), 40, 16, "DARK 5V")

    def _feedback(self) -> None:
        self.blocks.append(Block("Feedback", "U8 runs at 3.3 V. R39 and R40 also empty C9 when the supply goes."))
        spare = {f"A{number}": "GND" for number in range(4, 9)}
        self._chip(8, LOWERER, 48, spare | {"DIR": "3V3", "/OE": "GND", "A1": "CHAIN4", "B1": "ECHO", "A2": "VLED_HALF",
                                            "B2": "POWERED", "A3": "ALIVE", "B3": "OPEN"}, "3V3")
        self._add("R39", resistor("1K"), 60, 14, "VLED VLED_HALF")
        self._add("R40", resistor("1K"), 60, 16, "GND VLED_HALF")
        self._add("R41", resistor("330R"), 22, 16, "MISO ECHO")
        self._add("R42", resistor("330R"), 22, 18, "SUPPLY_SENSE POWERED")
        self._add("R43", resistor("330R"), 22, 20, "CUT_OFF_SENSE OPEN")

    def _registers(self) -> None:
        self.blocks.append(Block("Shift registers", "The first bit sent comes to rest at OUT31, and the last at OUT0."))
        self._chip(5, RAISER, 3, {"/1OE": "GND", "1A": "MOSI", "1Y": "CHAIN0", "/2OE": "GND", "2A": "SCLK",
                                  "2Y": "CLOCK", "/3OE": "GND", "3A": "CE0", "3Y": "LATCH", "/4OE": "5V", "4A": "GND"})
        for chip in range(4):
            drains = {f"DRAIN{bit}": f"OUT{8 * chip + bit}" for bit in range(8)}
            self._chip(chip + 1, REGISTER, 12 + 9 * chip, drains | {
                "SER_IN": f"CHAIN{chip}", "SER_OUT": f"CHAIN{chip + 1}", "SRCK": "CLOCK", "RCK": "LATCH",
                "/SRCLR": "5V", "/G": "DARK"})

    def _button_and_bell(self) -> None:
        self.blocks.append(Block("Button", "J4 takes a second button on a lead."))
        self._add("SW1", BUTTON, 35.5, 24, "PRESS GND", label="BUTTON")
        self._add("J4", terminal(2, "1715721"), 44.5, 26.5, "PRESS GND", label="BUTTON 2")
        self._add("R44", resistor("1K"), 34, 18, "BUTTON PRESS")
        self._add("R45", resistor("10K"), 34, 16, "BUTTON 3V3")
        self._add("C11", BYPASS, 30, 18, "GND BUTTON")
        self.blocks.append(Block("Bell", "The coil is on while all is quiet, so losing the Pi or the ribbon rings."))
        self._add("R46", resistor("2K2"), 78, 3, "QUIET BASE")
        self._add("Q1", TRANSISTOR, 79, 7, "GND BASE COIL")
        self._add("D33", DIODE, 82, 11, "5V COIL", 180)
        self._add("K1", RELAY, 82, 17, {"NC": "BELL_CLOSES", "COM": "BELL_COMMON", "NO": "BELL_OPENS"})
        self.blocks[-1].parts[-1].nets.update({2: "COIL", 9: "5V"})
        self._add("J5", terminal(3, "1715734"), 81, 26.5, "BELL_CLOSES BELL_COMMON BELL_OPENS",
                  label="BELL: CLOSES COM OPENS")

    def _glasses(self) -> None:
        self.blocks.append(Block("Glasses", "They have their own battery. Only light crosses U9 and U10."))
        for index, side in enumerate(("LEFT", "RIGHT")):
            self._add(f"R{47 + index}", resistor("330R"), 68, 14 + 2 * index, f"VLED {side}_DRIVE")
            self._add(f"U{9 + index}", OPTOCOUPLER, 69 + 3 * index, 19,
                      f"{side}_DRIVE OUT{30 + index} GLASSES_MINUS GLASSES_{side}", 270)
        self._add("J7", GLASSES, 69, 26, "GLASSES_LEFT GLASSES_MINUS GLASSES_RIGHT", label="GLASSES: L - R")

    def _lights(self) -> None:
        self.blocks.append(Block("Keys", "Channel n is R(n+1) and D(n+1). About 17 mA each."))
        for key in self.keys:
            x, y = key.centre
            number, anode = key.channel + 1, f"ANODE{key.channel}"
            self.blocks[-1].parts += [
                Part(f"R{number}", resistor("100R"), {1: "VLED", 2: anode}, x - 2 * PITCH_MM, y + 6.5),
                Part(f"D{number}", LED, {1: f"OUT{key.channel}", 2: anode}, x - PITCH_MM / 2, y),
            ]
