"""A board at the level of logic, for the tests.

It shares nothing with circuit.py. Nets come from the pads of the board's file, and what each pin does comes from
KiCad's symbol library, so a wrong pin number shows.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pcbnew

SYMBOLS = Path("/usr/share/kicad/symbols")
# The library has no TPIC6B595. The TPIC6595 has the same pins, but for ground on the former's unused 1 and 20.
SYMBOL_OF = {
    "TPIC6B595": "Interface_Expansion:TPIC6595", "74AHCT125": "74xx:74LS125", "74HCT123": "74xx:74LS123",
    "74HCT00": "74xx:74LS00", "74LVC245": "74xx:74LS245", "white": "Device:LED",
    "2N3904": "Transistor_BJT:2N3904", "Pi": "Connector:Raspberry_Pi_2_3",
}
PIN = re.compile(r'\(pin (\w+ \w+) .*?\(name "(.*?)".*?\(number "(\d+)"', re.DOTALL)
TTL_HIGH_VOLTS = 2.0


class Pin(NamedTuple):
    unit: int
    role: str
    name: str
    number: str


@cache
def symbol_pins(value: str) -> list[Pin]:
    """A pin's role is its electrical type and its shape, such as 'input inverted'."""
    library, name = SYMBOL_OF[value].split(":")
    text = (SYMBOLS / f"{library}.kicad_sym").read_text()
    return [
        Pin(int(unit), role, pin_name, number)
        for unit, body in re.findall(rf'\(symbol "{name}_(\d+)_[01]"(.*?)(?=\(symbol |\Z)', text, re.DOTALL)
        for role, pin_name, number in PIN.findall(body)
    ]


class Device:
    def __init__(self, footprint: pcbnew.FOOTPRINT) -> None:
        self.reference, self.value = footprint.GetReference(), footprint.GetValue()
        self.pads = {pad.GetNumber(): pad.GetNetname() for pad in footprint.Pads()}
        places = [pcbnew.ToMM(pad.GetPosition()) for pad in footprint.Pads()]
        self.centre = tuple(round(sum(axis) / len(places), 2) for axis in zip(*places))

    @cache
    def nets(self, pattern: str, unit: int | None = None) -> list[str]:
        """The nets of the pins whose name or role matches."""
        return [
            self.pads[pin.number] for pin in symbol_pins(self.value)
            if unit in (None, pin.unit) and (re.fullmatch(pattern, pin.name) or re.fullmatch(pattern, pin.role))
        ]

    def net(self, pattern: str, unit: int | None = None) -> str:
        (net,) = set(self.nets(pattern, unit))
        return net

    @property
    def ohms(self) -> float:
        whole, unit, fraction = re.fullmatch(r"(\d+)([RK])(\d*)", self.value).groups()
        return float(f"{whole}.{fraction}0") * (1000 if unit == "K" else 1)


class Bench:
    """The board with a Pi and an LED supply. A register starts with every bit set, which is the worst case."""

    def __init__(self, board: pcbnew.BOARD) -> None:
        self.devices = {footprint.GetReference(): Device(footprint) for footprint in board.GetFootprints()}
        self.resistors = [device for name, device in self.devices.items() if name.startswith("R")]
        (self.pi,) = self.all("Pi")
        self.ground = self.pi.net("GND")
        self.pi_power = {self.pi.net("5V"): 5.25, self.pi.net("3V3"): 3.3}
        self.gpio: dict[int, bool] = {}
        self.supply_volts = 5.25
        self.timer_running = False
        self.shifted = {register: [True] * 8 for register in self.all("TPIC6B595")}
        self.latched = dict(self.shifted)
        self.volts: dict[str, float] = {}
        self.settle()

    def all(self, value: str) -> list[Device]:
        return [device for device in self.devices.values() if device.value == value]

    def gpio_net(self, number: int) -> str:
        return self.pi.net(rf"(.*/)?GPIO{number}(/.*)?")

    def high(self, net: str) -> bool:
        """A floating input is refused, since it could read either way."""
        return self.volts[net] >= TTL_HIGH_VOLTS

    def settle(self) -> None:
        """Works out every net's voltage, once for each chip that a signal can pass through."""
        sources = {self.ground: 0.0} | self.pi_power
        sources |= {self.gpio_net(pin): 3.3 * high for pin, high in self.gpio.items()}
        # The fuse is whole, and the caregiver's switch is on.
        fuse, switch = self.devices["F1"].pads, self.devices["J3"].pads
        if self.supply_volts and self.devices["J2"].pads["1"] == fuse["1"] and fuse["2"] == switch["1"]:
            sources[switch["2"]] = self.supply_volts
        self.volts = self._through_resistors(sources)
        for _ in range(3):
            self.volts = self._through_resistors(sources | dict(self._outputs()))

    def _through_resistors(self, driven: dict[str, float]) -> dict[str, float]:
        pulls = defaultdict(list)
        for resistor in self.resistors:
            for one, other in ("12", "21"):
                if resistor.pads[other] in driven:
                    pulls[resistor.pads[one]].append((driven[resistor.pads[other]], 1 / resistor.ohms))
        return {net: sum(v * g for v, g in pull) / sum(g for _, g in pull) for net, pull in pulls.items()} | driven

    def _powered(self, value: str) -> Iterator[tuple[Device, float]]:
        for chip in self.all(value):
            if (volts := self.volts.get(chip.net("VCC"))) and chip.net("L?GND") == self.ground:
                yield chip, volts

    def _outputs(self) -> Iterator[tuple[str, float]]:
        for chip, volts in self._powered("74AHCT125"):
            for unit in range(1, 5):
                if not self.high(chip.net("input inverted", unit)):
                    yield chip.net("tri_state .*", unit), volts * self.high(chip.net("input line", unit))
        for chip, volts in self._powered("74HCT123"):
            yield chip.net("Q", 1), volts * self.timer_running
        for chip, volts in self._powered("TPIC6B595"):
            yield chip.net("SER_OUT"), volts * self.shifted[chip][7]
        for chip, volts in self._powered("74HCT00"):
            for unit in range(1, 5):
                inputs = chip.nets("input .*", unit)
                if self.volts.keys() >= set(inputs):
                    yield chip.net("output .*", unit), volts * (not all(map(self.high, inputs)))
        for chip, volts in self._powered("74LVC245"):
            if self.high(chip.net("A->B")) and not self.high(chip.net("CE")):
                for line in range(8):
                    if chip.net(f"A{line}") in self.volts:
                        yield chip.net(f"B{line}"), volts * self.high(chip.net(f"A{line}"))

    def drive(self, pin: int, high: bool) -> None:
        """Sets one of the Pi's pins, and clocks whatever sees a rising edge."""
        before = self.volts
        self.gpio[pin] = high
        self.settle()

        def rose(net: str) -> bool:
            return self.high(net) and before.get(net, 0) < TTL_HIGH_VOLTS

        for chip, _ in self._powered("74HCT123"):
            if rose(chip.net("B", 1)) and not self.high(chip.net("A", 1)) and self.high(chip.net("Clr", 1)):
                self.timer_running = True
        for chip, volts in self._powered("TPIC6B595"):
            if any(0 < self.volts[chip.net(name)] < 0.85 * volts for name in ("SER_IN", "SRCK", "RCLK", "~{G}")):
                raise ValueError(f"{chip.reference} has an input that is neither high nor low.")
            if rose(chip.net("RCLK")):
                self.latched[chip] = self.shifted[chip]
            if rose(chip.net("SRCK")) and self.high(chip.net("~{SRCLR}")):
                self.shifted[chip] = [self.high(chip.net("SER_IN")), *self.shifted[chip][:7]]
        self.settle()

    def lit(self) -> list[Device]:
        """The LEDs and optocouplers through which current flows."""
        sinks = {self.ground} | {
            chip.net(f"DRAIN{bit}") for chip, _ in self._powered("TPIC6B595") for bit in range(8)
            if self.latched[chip][bit] and not self.high(chip.net("~{G}"))
        }
        ends = [(led, led.net("A"), led.net("K")) for led in self.all("white")]
        ends += [(coupler, coupler.pads["1"], coupler.pads["2"]) for coupler in self.all("SFH617A")]
        return [device for device, anode, cathode in ends if cathode in sinks and self.volts.get(anode, 0) > 3]

    def bell_rings(self) -> bool:
        """Whether the first two of the bell's terminals are joined. The relay's pins are as its symbol draws them."""
        (relay,), (transistor,) = self.all("G5V-1"), self.all("2N3904")
        conducts = transistor.net("E") == self.ground and self.volts.get(transistor.net("B"), 0) > 0.7
        pulled_in = conducts and relay.pads["2"] == transistor.net("C") and self.volts.get(relay.pads["9"], 0) > 4
        terminals = self.devices["J5"].pads
        return {relay.pads["5"], relay.pads["10" if pulled_in else "1"]} == {terminals["1"], terminals["2"]}
