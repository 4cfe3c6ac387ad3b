package org.lumikey.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.box.Equipment;
import org.lumikey.box.Input;
import org.lumikey.settings.SettingsFile;
import org.lumikey.spell.Mode;
import org.lumikey.store.Home;
import org.lumikey.store.Profile;
import org.lumikey.text.Language;
import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.FlickerPlan;
import org.lumikey.timing.VirtualNanoClock;
import org.lumikey.timing.Wave;
import org.lumikey.view.Event;
import org.lumikey.view.Remedy;
import org.lumikey.view.State;
import org.lumikey.view.View;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The page in real Chromium. */
class PageTest {
    private static @Nullable Browser shared;

    private final Browser browser = Objects.requireNonNull(shared);
    private final Bedside bedside = new Bedside();
    private final ScheduledExecutorService loop = Executors.newSingleThreadScheduledExecutor();
    private volatile View view = Bedside.view(State.TYPING, "HELLO");
    private final AtomicLong stalledNanos = new AtomicLong();
    private WebServer server = WebServer.start(Bedside.onLoopback(0, ""), bedside.dashboard);

    @BeforeAll
    static void startChromium() {
        shared = new Browser();
        shared.pollQuickly();
    }

    @AfterAll
    static void stopChromium() {
        if (shared != null) {
            shared.close();
        }
    }

    @BeforeEach
    void startLoop() {
        loop.scheduleWithFixedDelay(
                () -> bedside.dashboard.show(view, System.nanoTime() - stalledNanos.get()),
                0,
                50,
                TimeUnit.MILLISECONDS);
    }

    @AfterEach
    void leave() {
        browser.driver.get("about:blank");
        browser.resize(340, 700, 1);
        browser.console();
        server.close();
        loop.shutdownNow();
    }

    @Test
    void aCaregiverCanDoEverythingByKeyboard() throws InterruptedException {
        bedside.dashboard.profile(Profile.fresh().withBrightnessCapPercent(70));
        open();
        browser.see("advice", "Put O1 back on.");

        browser.tabTo("pause", Keys.ENTER);
        expect(Input.Command.PAUSE);
        browser.tabTo("resume", Keys.ENTER);
        expect(Input.Command.RESUME);
        browser.tabTo("brightness", Keys.END);
        expect(new Input.Brightness(70));
        browser.tabTo("mode", Keys.END);
        browser.tabTo("change-mode", Keys.ENTER);
        expect(new Input.ChangeMode(Mode.YES_NO));
        browser.tabTo("calibrate", Keys.ENTER);
        expect(Input.Command.CALIBRATE);
        browser.tabTo("attested", Keys.SPACE);
        browser.tabTo("screen", Keys.ENTER);
        expect(new Input.Screening(true));
        browser.tabTo("phrases", "Tea\n\n--help");
        browser.tabTo("save-phrases", Keys.ENTER);
        expect(new Input.Phrases(List.of("Tea", "--help")));

        view = Bedside.view(State.CALLING, "Calling for help. Press the button to answer.", "");
        browser.see("ringing", "Calling for help");
        browser.tabTo("acknowledge", Keys.ENTER);
        expect(Input.Command.ACKNOWLEDGE);
        assertThat(browser.console()).isEmpty();
        assertThat(browser.driver.findElements(By.cssSelector("#mode option")))
                .map(option -> option.getDomAttribute("value"))
                .isEqualTo(Arrays.stream(Mode.values()).map(Mode::id).toList());
    }

    @Test
    void theBellCoversThePageUntilItIsAcknowledged() throws InterruptedException {
        open();

        view = Bedside.view(State.WAITING, "The patient cannot call. O1 has lost contact. Press it on.", "");

        browser.see("ringing", "O1 has lost contact. Press it on.");
        browser.awaitTitle("The patient cannot call");
        assertThat(browser.element("ringing").getSize().getHeight()).isEqualTo(700);
        browser.element("acknowledge").click();
        expect(Input.Command.ACKNOWLEDGE);
    }

    @Test
    void stoppedLightsAreRestartedOnlyByAConfirmationThatSaysWhy() throws InterruptedException {
        open();
        browser.element("stop").click();
        expect(Input.Command.STOP);

        view = Bedside.view(State.STOPPED, "", "The lights were stopped with the button on the box.");
        browser.see("restart", "stopped with the button");
        assertThat(browser.element("resume").isDisplayed()).isFalse();
        browser.element("restart-lights").click();
        browser.element("calibrate").click();
        browser.see("calibration-outcome", "restart the lights first");
        assertThat(bedside.inputs).isEmpty();

        browser.element("checked-on").click();
        browser.element("restart-lights").click();
        expect(Input.Command.RESTART_LIGHTS);
    }

    @Test
    void aModeWhosePanelIsNotFittedCannotBeChosen() {
        bedside.dashboard.equipment(new Equipment(List.of(Mode.Panel.KEYBOARD), false, false, true));
        open();

        assertThat(browser.driver.findElements(By.cssSelector("#mode option:enabled")))
                .map(option -> option.getDomAttribute("value"))
                .containsExactly("qwerty", "tree");
    }

    @Test
    void aStrayTapCannotRecordScreeningAndTooManyPhrasesAreKeptForMending() {
        String tooMany = "1\n".repeat(60) + "2";
        open();

        browser.element("screen").click();
        browser.driver.executeScript("arguments[0].value = arguments[1]", browser.element("phrases"), "1\n".repeat(60));
        browser.element("phrases").sendKeys("2");
        browser.element("save-phrases").click();

        browser.see("phrases-outcome", "room for 60");
        assertThat(browser.element("phrases").getDomProperty("value")).isEqualTo(tooMany);
        assertThat(bedside.inputs).isEmpty();
    }

    @Test
    void whateverIsTypedStaysText() {
        String text = "</textarea><script>alert(1)</script><img src=x>\"; rm --help &amp;" + "W".repeat(80);
        bedside.dashboard.phrases(List.of(text));
        bedside.dashboard.notices(List.of(text));
        open();
        view = Bedside.view(State.TYPING, text);

        List.of("message", "last", "legend", "notices").forEach(id -> browser.see(id, text));
        assertThat(browser.element("phrases").getDomProperty("value")).isEqualTo(text);
        assertThat(browser.driver.findElements(By.cssSelector("main script, main img")))
                .isEmpty();
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void anEngineerSeesEvidenceTracesSpectrumAndTiming() {
        bedside.dashboard.samples(Bedside.STREAM, Bedside.samples(0, 3000));
        flickerForTwoSeconds();
        open();

        browser.tabTo("engineer-tab", Keys.ENTER);

        browser.see("leader", "H leads, with 80 %");
        browser.see("traces-note", "250 Hz");
        browser.see("timing-summary", "1 of 1");
        browser.driver.findElement(By.tagName("summary")).click();
        browser.see("timing-rows", "7.3000");
        assertThat(browser.driver.findElements(By.cssSelector("#keys g"))).hasSize(30);
        assertThat(browser.driver.findElements(By.cssSelector("#traces path"))).hasSize(2);
        assertThat(browser.driver.findElements(By.cssSelector("#spectrum path")))
                .hasSize(1);
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void thePageSaysWhenItLosesTheBoxAndFindsItAgain() {
        open();
        int port = URI.create(server.url().orElseThrow()).getPort();

        server.close();
        awaitLoss();
        browser.see("lost", "cannot show a call");
        assertThat(browser.element("pause").isEnabled()).isFalse();

        view = Bedside.view(State.PAUSED, "HELLO");
        server = WebServer.start(Bedside.onLoopback(port, ""), bedside.dashboard);
        browser.see("state", "Paused");
        browser.awaitTitle("Paused");
        assertThat(browser.element("lost").isDisplayed()).isFalse();
    }

    @Test
    void aStalledBoxCountsAsLostEvenThoughItsServerAnswers() {
        open();

        stalledNanos.set(Duration.ofSeconds(6).toNanos());

        browser.awaitTitle("No contact");
        assertThat(browser.element("lost").isDisplayed()).isTrue();
    }

    @Test
    void theTokenIsAskedForOnce() {
        server.close();
        server = WebServer.start(Bedside.onLoopback(0, Bedside.TOKEN), bedside.dashboard);
        browser.driver.get(server.url().orElseThrow());
        browser.see("unlock", "token");

        browser.tabTo("token", "wrong", Keys.ENTER);
        browser.see("token-wrong", "not this box's token");
        assertThat(browser.driver.getPageSource()).doesNotContain("HELLO");
        browser.element("token").clear();
        browser.tabTo("token", Bedside.TOKEN, Keys.ENTER);
        browser.see("message", "HELLO");

        browser.driver.navigate().refresh();
        browser.see("message", "HELLO");
    }

    @Test
    void aFailedCalibrationOffersWhatToTryNext() throws InterruptedException {
        bedside.dashboard.calibrated(new Event.Calibrated(
                false,
                "The response was weak.",
                List.of(new Remedy(Remedy.Change.BRIGHTNESS, "85"), new Remedy(Remedy.Change.MODE, "tree"))));
        open();
        browser.see("remedies", "brighter (85 %)");

        browser.element("remedy-brightness").click();
        expect(new Input.Brightness(85));
        expect(Input.Command.CALIBRATE);
        browser.element("remedy-mode").click();
        expect(new Input.ChangeMode(Mode.TREE));
        expect(Input.Command.CALIBRATE);
    }

    @Test
    void theGuideShowsACytonsPinsAndContactAndNamesItsInputs(@TempDir Path folder) throws Exception {
        Home home = new Home(folder);
        BlockingQueue<Household.Change> restarts = manage(home, "pi");
        View named = view;
        view = new View(1, State.WAITING, named.page(), named.keys(), List.of(new View.Electrode("Ch1", "good", "")));
        browser.driver.get(server.url().orElseThrow() + "#setup-electrodes");
        browser.see("head", "N8P");
        assertThat(browser.driver.findElement(By.cssSelector("#head .good")).getText())
                .contains("O1", "N1P");
        assertThat(browser.seriousAccessibilityFaults()).isEmpty();
        browser.element("site-PO3").click();
        browser.element("name-inputs").click();

        assertThat(restarts.poll(Browser.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isNotNull();
        assertThat(new SettingsFile().read(home, Map.of()).eeg().electrodes()).isEqualTo("O1,Oz,O2,-,PO3");
        view = named;
        browser.see("advice", "Put O1 back on.");
        assertThat(browser.driver.findElement(By.cssSelector("#head .poor")).getText())
                .contains("O1");
        assertThat(browser.driver.findElement(By.cssSelector("#head .good")).getText())
                .contains("Oz");
    }

    @Test
    void anArmedPageSoundsForAnAlertAndWhenItLosesTheBox() {
        open();
        browser.element("listen").click();
        browser.see("listen-state", "will sound");
        browser.await("quiet", () -> !browser.isSounding());
        View calm = view;

        view = new View(1, State.WAITING, calm.page(), calm.keys(), List.of(), "The patient cannot call. Why.", "");
        browser.see("ringing-title", "cannot call");
        browser.await("the alert's sound", browser::isSounding);
        view = calm;
        browser.await("quiet", () -> !browser.isSounding());

        server.close();
        awaitLoss();
        browser.await("the sound for a lost box", browser::isSounding);
        browser.element("hush").click();
        assertThat(browser.isSounding()).isFalse();
    }

    @Test
    void aPulledAmplifierIsNeitherConnectedNorGreen(@TempDir Path folder) {
        manage(new Home(folder), "screen");
        bedside.dashboard.samples(Bedside.STREAM, Bedside.samples(0, 10));
        browser.driver.get(server.url().orElseThrow() + "#setup-amplifier");
        browser.see("connection", "Connected");

        bedside.dashboard.eegLoss(Optional.of("Plug it in."));

        browser.see("connection", "keeps trying. Plug it in.");
        goTo("caregiver");
        browser.see("advice", "Plug it in.");
        assertThat(browser.driver.findElements(By.cssSelector("#head .good, #electrodes li")))
                .isEmpty();
    }

    @Test
    void theGuideWarnsOfAChordsBoardAndFitsItselfToKeysOnAScreen(@TempDir Path folder) {
        bedside.dashboard.language(Language.named("de"));
        manage(new Home(folder), "screen");
        browser.driver.get(server.url().orElseThrow() + "#setup-amplifier");
        browser.see("amplifier", "Chords");
        browser.driver.findElement(By.cssSelector("[value=chords]")).click();
        browser.see("amplifier-note", "Gefahr eines Stromschlags");

        goTo("setup-panel");

        browser.see("step-help", "Link unten");
        assertThat(browser.element("open-keys").isDisplayed()).isTrue();
        assertThat(browser.driver.findElements(By.cssSelector("#panel option")))
                .map(option -> option.getDomAttribute("value"))
                .containsExactly("keyboard", "grid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "es", "fr"})
    void noWordIsCutOnAPhoneOrALaptop(String language, @TempDir Path folder) {
        bedside.dashboard.language(Language.named(language));
        manage(new Home(folder), "screen");
        browser.driver.get(server.url().orElseThrow() + "#caregiver");
        browser.see("message", "HELLO");
        browser.resize(1280, 700, 1);
        List<String> cut = new ArrayList<>(browser.cutWords());

        browser.resize(360, 700, 1);
        List<String> places = new ArrayList<>(List.of("manage", "engineer", "caregiver"));
        ((List<?>) browser.driver.executeScript(
                        "return [...document.querySelectorAll('[data-step]')].map((it) => it.dataset.step)"))
                .forEach(step -> places.add("setup-" + step));
        for (String place : places) {
            goTo(place);
            cut.addAll(browser.cutWords());
        }

        assertThat(places).hasSize(13);
        assertThat(cut).isEmpty();
    }

    /** Gives the box a household, and gives the changes that the page then asks for. */
    private BlockingQueue<Household.Change> manage(Home home, String leds) {
        BlockingQueue<Household.Change> restarts = new LinkedBlockingQueue<>();
        bedside.dashboard.household(Bedside.household(home, leds, restarts::add));
        server.close();
        server = WebServer.start(Bedside.onLoopback(0, ""), bedside.dashboard);
        return restarts;
    }

    private void goTo(String place) {
        browser.driver.executeScript(
                "location.hash = arguments[0];"
                        + "return new Promise((done) => addEventListener('hashchange', () => done()))",
                place);
    }

    /** An answer that was already on its way may yet count as contact, so the clock is moved on until none has. */
    private void awaitLoss() {
        browser.await("the loss of contact", () -> {
            browser.skip(Duration.ofSeconds(6));
            return browser.element("lost").isDisplayed();
        });
    }

    private void flickerForTwoSeconds() {
        VirtualNanoClock clock = new VirtualNanoClock();
        FlickerWatch watch = new FlickerWatch(clock, 0);
        FlickerEngine engine = new FlickerEngine(clock, watch);
        watch.around(engine).show(FlickerPlan.inOrder(List.of(Wave.of(7.3))), clock.nanoTime());
        for (int step = 0; step < 20; step++) {
            engine.renew();
            engine.runUntil(clock.nanoTime() + 100_000_000);
        }
        bedside.dashboard.watch(watch);
    }

    private void open() {
        browser.driver.get(server.url().orElseThrow());
        browser.see("message", "HELLO");
    }

    private void expect(Input input) throws InterruptedException {
        assertThat(bedside.inputs.poll(Browser.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isEqualTo(input);
    }
}
