#!/usr/bin/python3 -B
"""Judges the committed boards. It needs Debian's kicad, kicad-footprints and kicad-symbols."""

import csv
import itertools
import tempfile
import unittest
import zipfile
from pathlib import Path

import pcbnew

import board
import circuit
import drawings
from simulation import Bench

HERE = Path(__file__).resolve().parent
# The GPIO numbers that the program uses.
MOSI, MISO, SCLK, CE0, PWM, HEARTBEAT, BELL, BUTTON, SUPPLY_SENSE, CUT_OFF_SENSE = 10, 9, 11, 8, 13, 17, 22, 27, 26, 16


class Qwerty(unittest.TestCase):
    name = "qwerty"

    @classmethod
    def setUpClass(cls) -> None:
        cls.file = HERE / cls.name / f"{cls.name}.kicad_pcb"
        cls.board = board.load(cls.file)

    def setUp(self) -> None:
        self.bench = Bench(self.board)

    def send(self, frame: int) -> int:
        """One transfer in SPI mode 0, most significant bit first. Returns what came back."""
        echo = 0
        self.bench.drive(CE0, False)
        for bit in reversed(range(32)):
            self.bench.gpio[MOSI] = bool(frame >> bit & 1)
            self.bench.drive(SCLK, False)
            echo = echo << 1 | self.read(MISO)
            self.bench.drive(SCLK, True)
        self.bench.drive(CE0, True)
        return echo

    def read(self, pin: int) -> bool:
        return self.bench.high(self.bench.gpio_net(pin))

    def enable(self) -> None:
        self.bench.drive(PWM, True)
        self.bench.drive(HEARTBEAT, True)

    def test_the_rule_check_finds_no_error_warning_or_unconnected_pad(self) -> None:
        self.assertEqual(board.violations(self.board), [])

    def test_the_rule_check_notices_a_broken_track(self) -> None:
        broken = pcbnew.LoadBoard(str(self.file))
        tracks = [track for track in broken.GetTracks() if track.GetNetname() == "OUT0"]
        max(tracks, key=lambda track: track.GetLength()).Move(board.point(3, 3))
        broken.BuildConnectivity()
        self.assertIn("[unconnected_items]", "".join(board.violations(broken)))

    def test_the_board_has_the_schematics_nets(self) -> None:
        drawn = {(part.reference, part.kind.value, str(pin), net)
                 for part in circuit.Panel(self.name).parts for pin, net in part.nets.items()}
        built = {(device.reference, device.value, pin, net)
                 for device in self.bench.devices.values() for pin, net in device.pads.items() if net}
        self.assertEqual(built, drawn, "Run 'hardware/make design'.")

    def test_each_bit_lights_the_led_under_its_key(self) -> None:
        with (circuit.LAYOUTS / f"{self.name}.csv").open() as layout:
            rows = [row for row in csv.reader(layout) if not row[0].startswith("#")]
        centres = {int(channel): tuple(circuit.MARGIN_MM + 10 * float(edge) + 5 * float(size)
                                       for edge, size in ((x, width), (y, height)))
                   for channel, _, x, y, width, height in rows}
        # The glasses' lights are known by the pins of their plug: left, minus, right.
        plug = self.bench.devices["J7"].pads
        for coupler in self.bench.all("SFH617A"):
            self.assertEqual(coupler.pads["3"], plug["2"])
            centres[{plug["1"]: 30, plug["3"]: 31}[coupler.pads["4"]]] = coupler.centre
        self.enable()
        self.send(0)
        # The one bit that is set moves on by a place with each tick of the clock.
        for channel in range(32):
            self.bench.gpio[MOSI] = channel == 0
            for pin, high in itertools.product((SCLK, CE0), (False, True)):
                self.bench.drive(pin, high)
            self.assertEqual([led.centre for led in self.bench.lit()], [centres[channel]], f"channel {channel}")

    def test_no_pin_of_the_pi_can_see_5_volts(self) -> None:
        """A GPIO may reach, through resistors, only inputs, connectors and what runs on 3.3 V."""
        bench = self.bench
        safe = {bench.ground, bench.pi.net("3V3")}
        reached = {bench.gpio_net(pin) for pin in range(28)} - {""}
        for _, resistor in itertools.product(range(3), bench.resistors):
            if reached & set(resistor.pads.values()) - safe:
                reached |= set(resistor.pads.values())
        reached -= safe
        self.assertNotIn(bench.pi.net("5V"), reached)
        for device in bench.devices.values():
            if touched := reached & set(device.pads.values()):
                if device.reference.startswith("U") and device.net("VCC") not in safe:
                    self.assertEqual(touched & set(device.nets("(?!input)\\w+ \\w+")), set(), device.reference)
                else:
                    self.assertRegex(device.reference, r"^(J[146]|SW1|[RU]\d+|C11)$")
        self.enable()
        self.assertAlmostEqual(max(bench.volts.get(net, 0) for net in reached | safe), 3.3)

    def test_it_is_dark_and_rings_with_the_pi_unplugged(self) -> None:
        self.enable()
        self.assertEqual((len(self.bench.lit()), self.bench.bell_rings()), (32, False))
        self.bench.gpio, self.bench.pi_power = {}, {}
        self.bench.settle()
        self.assertEqual((self.bench.lit(), self.bench.bell_rings()), ([], True))

    def test_it_is_dark_and_quiet_while_the_pi_starts(self) -> None:
        self.bench.timer_running = True
        self.bench.settle()
        self.assertEqual((self.bench.lit(), self.bench.bell_rings()), ([], False))

    def test_it_is_dark_without_a_heartbeat(self) -> None:
        self.bench.drive(PWM, True)
        self.assertEqual(self.bench.lit(), [])

    def test_the_bell_rings_while_its_pin_is_high(self) -> None:
        self.bench.drive(BELL, True)
        self.assertTrue(self.bench.bell_rings())

    def test_the_button_pulls_its_pin_low(self) -> None:
        self.assertTrue(self.read(BUTTON))
        self.assertEqual(self.bench.devices["SW1"].pads["2"], self.bench.ground)
        self.bench.pi_power[self.bench.devices["SW1"].pads["1"]] = 0
        self.bench.settle()
        self.assertLess(self.bench.volts[self.bench.gpio_net(BUTTON)], 0.8)

    def test_the_pi_hears_the_last_frame_the_supply_and_the_cut_off(self) -> None:
        self.send(0xC0FFEE01)
        self.assertEqual(self.send(0), 0xC0FFEE01)
        self.assertEqual((self.read(SUPPLY_SENSE), self.read(CUT_OFF_SENSE)), (True, False))
        for volts, sensed in ((4.5, True), (0, False)):
            self.bench.supply_volts = volts
            self.enable()
            self.assertEqual((self.read(SUPPLY_SENSE), self.read(CUT_OFF_SENSE)), (sensed, True))

    def test_the_cut_off_takes_130_to_250_ms_with_any_makers_timer(self) -> None:
        (timer,) = self.bench.all("74HCT123")
        node = timer.net("RCext", 1)
        (resistor,) = [r for r in self.bench.resistors if set(r.pads.values()) == {node, timer.net("VCC")}]
        (capacitor,) = self.bench.all("1u")
        self.assertEqual(set(capacitor.pads.values()), {node, timer.net("Cext", 1)})
        # K is 0.45 in present datasheets and 0.55 in old ones. The chip is allowed 10 %, R 1 % and C 5 %.
        self.assertGreater(0.45 * 0.9 * 0.99 * 0.95 * resistor.ohms * 1e-6, 0.130)
        self.assertLess(0.55 * 1.1 * 1.01 * 1.05 * resistor.ohms * 1e-6, 0.250)

    def test_the_glasses_are_8_mm_from_all_other_copper(self) -> None:
        copper = [*self.board.GetPads(), *self.board.GetTracks()]
        isolated = [item for item in copper if item.GetNetname() in self.bench.devices["J7"].pads.values()]
        boxes = list(zip(*map(board.box_of, isolated)))
        left, top, right, bottom = board.grown((min(boxes[0]), min(boxes[1]), max(boxes[2]), max(boxes[3])), 8)
        for item in copper:
            box = board.box_of(item)
            if box[0] < right and box[2] > left and box[1] < bottom and box[3] > top:
                self.assertTrue(item.GetNetname().startswith("GLASSES"), item.GetNetname())
        places = [board.point(left + (right - left) * x / 20, top + (bottom - top) * y / 20)
                  for x in range(21) for y in range(21)]
        pours = [zone for zone in self.board.Zones() if not zone.GetIsRuleArea()]
        self.assertFalse([zone for zone in pours for place in places if zone.HitTestFilledArea(zone.GetLayer(), place)])

    def test_the_zip_has_every_layer_and_every_hole(self) -> None:
        with tempfile.NamedTemporaryFile() as archive:
            board.write_gerbers(self.board, Path(archive.name))
            with zipfile.ZipFile(archive.name) as zipped:
                files = {name: zipped.read(name).decode() for name in zipped.namelist()}
        self.assertEqual(sorted(name[-3:] for name in files), "drl drl gbl gbo gbs gm1 gtl gto gts".split())
        drilled = sum(text.count("\nX") for name, text in files.items() if name.endswith(".drl"))
        vias = [track for track in self.board.GetTracks() if track.Type() == pcbnew.PCB_VIA_T]
        self.assertEqual(drilled, len(self.board.GetPads()) + len(vias))


class Grid(Qwerty):
    name = "grid"


class Drawings(unittest.TestCase):
    def test_they_are_those_of_the_circuit(self) -> None:
        for path, text in drawings.all_drawings().items():
            self.assertTrue((HERE / path).read_text(encoding="utf-8") == text, f"{path}: run 'hardware/make design'.")


if __name__ == "__main__":
    unittest.main()
