package org.lumikey.panel;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lumikey.testing.Needs;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Chromium filling a small X display, whose pixels are read from the X server's own memory. */
final class XvfbScreen implements AutoCloseable {
    static final int WIDTH = 800;
    static final int HEIGHT = 450;

    /** Selenium warns about DevTools bindings that are not used. The field keeps the level from being collected. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    // Offsets in the header of an X window dump.
    private static final int HEADER_SIZE = 0;
    private static final int BYTES_PER_LINE = 48;
    private static final int COLOUR_COUNT = 76;
    private static final int COLOUR_BYTES = 12;

    final ChromeDriver browser;
    private final Process server;
    private final ByteBuffer pixels;
    private final int stride;

    XvfbScreen(Path folder) throws IOException {
        SELENIUM.setLevel(Level.SEVERE);
        server = new ProcessBuilder(
                        Needs.tool("Xvfb").toString(),
                        "-displayfd",
                        "1",
                        "-nolisten",
                        "tcp",
                        "-nocursor",
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String display = new BufferedReader(
                            new InputStreamReader(server.getInputStream(), StandardCharsets.US_ASCII))
                    .readLine();
            try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
                ByteBuffer dump = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
                stride = dump.getInt(BYTES_PER_LINE);
                dump.position(dump.getInt(HEADER_SIZE) + COLOUR_BYTES * dump.getInt(COLOUR_COUNT));
                pixels = dump.slice().order(ByteOrder.LITTLE_ENDIAN);
            }
            browser = startChromium(":" + display);
        } catch (IOException | RuntimeException e) {
            server.destroy();
            throw e;
        }
    }

    /** As 0xRRGGBB. */
    int pixel(int x, int y) {
        return pixels.getInt(y * stride + 4 * x) & 0xFFFFFF;
    }

    int[] snapshot() {
        int[] all = new int[WIDTH * HEIGHT];
        for (int i = 0; i < all.length; i++) {
            all[i] = pixel(i % WIDTH, i / WIDTH);
        }
        return all;
    }

    /** The processor time that the page has used, in seconds, by a name such as {@code ScriptDuration}. */
    double metric(String name) {
        List<?> metrics = (List<?>)
                browser.executeCdpCommand("Performance.getMetrics", Map.of()).get("metrics");
        return metrics.stream()
                .map(metric -> (Map<?, ?>) metric)
                .filter(metric -> name.equals(metric.get("name")))
                .mapToDouble(metric -> ((Number) metric.get("value")).doubleValue())
                .findFirst()
                .orElseThrow();
    }

    void open(String address) {
        browser.get(address);
        browser.executeCdpCommand("Performance.disable", Map.of());
        browser.executeCdpCommand("Performance.enable", Map.of("timeDomain", "threadTicks"));
    }

    @Override
    public void close() {
        try {
            browser.quit();
        } finally {
            server.destroy();
        }
    }

    private static ChromeDriver startChromium(String display) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Needs.tool("chromium").toFile())
                .addArguments("--kiosk", "--window-position=0,0", "--window-size=" + WIDTH + "," + HEIGHT)
                .addArguments("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update", "--no-proxy-server")
                .addArguments("--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setExperimentalOption("excludeSwitches", List.of("enable-automation"));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.tool("chromedriver").toFile())
                .withEnvironment(Map.of("DISPLAY", display))
                .withTimeout(Duration.ofSeconds(60))
                .build();
        return new ChromeDriver(service, options);
    }
}
