package org.lumikey.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lumikey.cli.Main;
import org.lumikey.testing.Needs;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;

/**
 * From an empty home to a spoken word and an answered call, by clicks alone, in Chromium at a phone's size. The real
 * program runs in real time in one network namespace and the browser in another, so it takes about five minutes and is
 * no part of {@code mvn verify}. Every screen is checked with axe-core and photographed.
 *
 * <p>Usage: {@code tools/bench FirstRunJourney FOLDER}, where the pictures go.
 */
final class FirstRunJourney {
    private static final int MOST_SCREENS = 12;
    private static final Duration LONG = Duration.ofMinutes(5);

    private final Browser browser = new Browser(TwoNetworks.BOX);
    private final Path pictures;
    private final List<String> screens = new ArrayList<>();

    private FirstRunJourney(Path pictures) {
        this.pictures = pictures;
    }

    public static void main(String[] arguments) throws Exception {
        Path pictures = Files.createDirectories(Path.of(arguments[0]).toAbsolutePath());
        if (arguments.length == 1) {
            setUpBox(pictures);
            return;
        }
        FirstRunJourney journey = new FirstRunJourney(pictures);
        try {
            journey.browser.resize(390, 760, 1);
            journey.setUp(arguments[1]);
            journey.typeAndCall();
            journey.manage();
        } catch (AssertionError | RuntimeException e) {
            journey.photograph("failure");
            System.err.println(journey.browser.console());
            throw e;
        } finally {
            journey.browser.close();
        }
    }

    /** The speaker is a program that swallows sound, and what espeak-ng is given is copied to a file. */
    private static void setUpBox(Path pictures) throws Exception {
        Path work = Files.createTempDirectory(pictures, "box");
        Path home = work.resolve("home");
        Path spoken = work.resolve("spoken");
        script(work.resolve("aplay"), "exec cat >/dev/null");
        script(work.resolve("espeak-ng"), "tee -a '" + spoken + "' | " + Needs.tool("espeak-ng") + " \"$@\"");
        try (TwoNetworks networks = new TwoNetworks()) {
            TwoNetworks.output(networks.atBox(TwoNetworks.java(Main.class, "setup", "--network", "--home", home + "")));
            networks.runBox(home, Map.of("PATH", work + ":" + System.getenv("PATH")));
            // With no Pi there is no button, so the code is asked for as a laptop's own browser does.
            String window = TwoNetworks.output(
                    networks.atBox("curl", "--silent", "--json", "{}", TwoNetworks.PAGE_AT_BOX + "api/pairing/open"));
            String code = new ObjectMapper().readTree(window).path("code").asText();
            Process phone = networks.atPhone(TwoNetworks.java(FirstRunJourney.class, pictures + "", code))
                    .inheritIO()
                    .start();
            assertThat(phone.waitFor()).as("the journey's exit status").isZero();
        }
        assertThat(Files.readString(spoken)).contains("this is my voice", "\nhello", "calling for help");
        System.out.println("The journey is done. Its pictures are in " + pictures);
    }

    private static void script(Path file, String line) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + line + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private void setUp(String code) throws IOException {
        browser.driver.get(TwoNetworks.PAGE + "#" + code);
        browser.see("pair", "Pair this phone");
        screen("pair");
        click("pair-now");

        browser.see("step-title", "Who will type?");
        next("person", "The amplifier");

        browser.see("connection", "Not connected yet");
        choose("amplifier", "practice");
        click("connect");
        browser.see("connection", "with 8 channels");
        next("amplifier", "The panel");
        next("panel", "A sound check");

        choose("voice", "en+f3");
        click("sound-check");
        browser.see("voice-outcome", "rings once");
        next("sound", "Seizure screening");

        click("attested");
        next("screening", "The electrodes");

        browser.await(
                "seven good electrodes",
                () -> browser.driver.findElements(By.cssSelector("#head .good")).size() >= 7);
        next("electrodes", "A walk through the keys");

        click("walk");
        browser.see("state", "Showing each key");
        next("keys", "Calibration");
    }

    private void typeAndCall() throws IOException {
        click("calibrate");
        browser.see("calibration-result", "Calibration is done", LONG);
        next("calibration", "A first word");

        click("start-typing");
        browser.see("first-word", "HELLO", LONG);
        next("word", "A practice call");

        click("listen");
        browser.see("listen-state", "will sound");
        browser.await("quiet after the trial beep", () -> !browser.isSounding());
        click("ring");
        browser.see("ringing-title", "Calling for help");
        browser.await("the phone to sound", browser::isSounding);
        screen("ringing");
        click("acknowledge");
        browser.see("answered", "The call was answered");
        browser.await("the phone to fall quiet", () -> !browser.isSounding());
        screen("call");

        assertThat(screens).hasSizeLessThanOrEqualTo(MOST_SCREENS);
        click("next");
        browser.see("screened", "by: Neurologist");
    }

    /** What a family does on later days. */
    private void manage() throws IOException {
        click("sleep");
        browser.see("state", "Asleep");
        screen("caregiver");

        Path downloads = Files.createTempDirectory(pictures, "downloads");
        browser.driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads + ""));
        click("manage-tab");
        browser.see("history-count", "Messages:");
        browser.see("phones", "(this one)");
        screen("manage");
        click("copy-history");
        browser.see("history-outcome", "Copied");
        click("back-up");
        browser.await("the backup", () -> !backups(downloads).isEmpty());

        confirm("erase-history");
        browser.see("history-count", "Nothing yet");
        browser.element("backup-file").sendKeys(backups(downloads).get(0) + "");
        confirm("restore");
        browser.see("backup-outcome", "Restored");
        assertThat(browser.element("history").getDomProperty("value")).contains("HELLO");

        browser.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        click("care-tab");
        browser.see("electrodes", "Good");
        screen("caregiver-dark");
        click("engineer-tab");
        browser.see("traces-note", "Hz");
        screen("engineer-dark");

        click("manage-tab");
        browser.see("phones", "Withdraw");
        click(By.cssSelector("#phones button"));
        browser.driver.switchTo().alert().accept();
        browser.see("pair", "Pair this phone");
        browser.await("a withdrawn phone to sound", browser::isSounding);
        screen("withdrawn-dark");
    }

    private static List<Path> backups(Path folder) {
        return Stream.of(folder.toFile().listFiles((parent, name) -> name.endsWith(".zip")))
                .map(file -> file.toPath())
                .toList();
    }

    private void click(String id) {
        click(By.id(id));
    }

    /**
     * On a busy machine the page may lose the box for a moment, which disables it, and the box may be without its
     * amplifier for long enough to ring.
     */
    private void click(By control) {
        browser.await("a click on " + control, () -> {
            try {
                boolean alert = browser.element("ringing-title").getText().contains("cannot call");
                WebElement element = browser.driver.findElement(alert ? By.id("acknowledge") : control);
                if (!element.isEnabled()) {
                    return false;
                }
                element.click();
                return !alert;
            } catch (ElementNotInteractableException e) {
                return false;
            }
        });
    }

    private void confirm(String id) {
        click(id);
        browser.driver.switchTo().alert().accept();
    }

    private void choose(String id, String value) {
        click(By.cssSelector("#" + id + " [value='" + value + "']"));
    }

    private void next(String name, String nextTitle) throws IOException {
        screen(name);
        click("next");
        browser.see("step-title", nextTitle);
    }

    private void screen(String name) throws IOException {
        screens.add(name);
        photograph("%02d-%s".formatted(screens.size(), name));
        assertThat(browser.scrollsSideways()).as(name + " scrolls sideways").isFalse();
        assertThat(browser.seriousAccessibilityFaults()).as(name).isEmpty();
        System.out.println("ok " + name);
    }

    private void photograph(String name) throws IOException {
        int height = ((Number) browser.driver.executeScript("return document.body.offsetHeight")).intValue();
        browser.resize(390, browser.element("ringing").isDisplayed() ? 760 : Math.max(760, height), 1);
        Files.write(pictures.resolve(name + ".png"), browser.driver.getScreenshotAs(OutputType.BYTES));
        browser.resize(390, 760, 1);
    }
}
