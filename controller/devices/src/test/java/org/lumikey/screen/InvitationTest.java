package org.lumikey.screen;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.gpio.display.Display;
import org.lumikey.gpio.display.Pixels;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

/** What the display shows in place of the message: the way to the page, and next to nothing at night. */
@Timeout(120)
class InvitationTest {
    private static final Invitation INVITATION =
            new Invitation(List.of("lumikey.local:8730", "192.0.2.1:8730"), "042917");

    private record Glass(int width, int height, boolean monochrome, BlockingQueue<int[]> shown) implements Display {
        Glass(int width, int height, boolean monochrome) {
            this(width, height, monochrome, new LinkedBlockingQueue<>());
        }

        @Override
        public void show(Pixels picture) {
            shown.add(IntStream.range(0, width * height)
                    .map(i -> picture.rgb(i % width, i / width))
                    .toArray());
        }

        @Override
        public void close() {}
    }

    @BeforeAll
    static void needsFonts() {
        DisplayScreenTest.needsFonts();
    }

    @ParameterizedTest
    @CsvSource({"800,480,false", "480,800,false", "320,240,false", "128,64,true"})
    void theCodeCanBeScanned(int width, int height, boolean monochrome) throws Exception {
        Glass glass = new Glass(width, height, monochrome);
        try (DisplayScreen screen = new DisplayScreen(() -> glass, 0)) {
            screen.invite(Optional.of(INVITATION));
            screen.show(view(State.STOPPED, ""));

            RGBLuminanceSource photograph = new RGBLuminanceSource(width, height, glass.shown.take());
            assertThat(new QRCodeReader()
                            .decode(new BinaryBitmap(new HybridBinarizer(photograph)))
                            .getText())
                    .isEqualTo("http://lumikey.local:8730/#042917");
        }
    }

    @Test
    void atNightItIsNearlyDarkEvenWithoutEegUntilItRings() throws InterruptedException {
        Glass glass = new Glass(320, 240, false);
        try (DisplayScreen screen = new DisplayScreen(() -> glass, 0)) {
            screen.show(view(State.PAUSED, ""));
            long day = light(glass.shown.take());
            screen.invite(Optional.of(INVITATION));

            for (State state : List.of(State.SLEEPING, State.WAITING)) {
                screen.show(view(state, ""));
                assertThat(light(glass.shown.take())).isBetween(1L, day / 20);
            }

            screen.show(view(State.WAITING, "The patient cannot call."));
            assertThat(light(glass.shown.take())).isGreaterThan(day);
        }
    }

    private static long light(int[] pixels) {
        return Arrays.stream(pixels)
                .mapToLong(rgb -> (rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255))
                .sum();
    }

    private static View view(State state, String alarm) {
        return new View(
                0, state, new Page("GOOD NIGHT", "", "", state.id(), List.of()), List.of(), List.of(), alarm, "");
    }
}
