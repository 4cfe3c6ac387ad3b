package org.lumikey.wiring;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lumikey.notify.Notifier;
import org.lumikey.notify.Webhook;
import org.lumikey.pairing.ButtonPairing;
import org.lumikey.pairing.PageAddresses;
import org.lumikey.pairing.PairedPhones;
import org.lumikey.pairing.PairingWindow;
import org.lumikey.settings.Settings;
import org.lumikey.source.SourceSpec;
import org.lumikey.speech.Voice;
import org.lumikey.store.Home;
import org.lumikey.store.PersonStore;
import org.lumikey.text.Texts;
import org.lumikey.web.Household;

/**
 * Connects what only {@code run} has: pairing, notifications, and the page's management of the home.
 *
 * @param fixed the names of the settings that the command line overrides
 * @param restartable false while recording, since a restart would lose the recording
 */
public record HouseholdRig(
        Home home,
        Map<String, String> environment,
        Settings settings,
        Household.InUse devices,
        Set<String> fixed,
        boolean restartable) {

    /** Call this before the page is connected. */
    public void connect(Wiring wiring, PersonStore person, Restarts restarts) {
        // A recording that is played at a desk must not fetch anybody.
        Optional<Notifier> notifier = Webhook.parse(settings.notification().url())
                .filter(any -> !(SourceSpec.parse(devices.source()) instanceof SourceSpec.Recorded))
                .map(Notifier::new);
        notifier.ifPresent(sender -> {
            wiring.observe(wiring.own(sender));
            wiring.watchForFault(sender::fault);
            wiring.onLanguage(sender::use);
        });
        Optional<PairingWindow> window = settings.web().pairsPhones()
                ? Optional.of(new PairingWindow(new PairedPhones(home), System::nanoTime))
                : Optional.empty();
        window.ifPresent(open -> {
            ButtonPairing pairing = new ButtonPairing(open, () -> PageAddresses.find(restarts.port()), wiring::invite);
            wiring.beforeButton(pairing::press);
            wiring.observe(pairing);
        });
        Consumer<Texts> soundCheck = texts -> {
            wiring.voice().play(Voice.Tone.CALL);
            wiring.voice().say(texts.get("sound-check"));
        };
        Optional<Consumer<Household.Change>> restart = restartable ? Optional.of(restarts::request) : Optional.empty();
        wiring.observe(restarts);
        wiring.manage(
                new Household(
                        home,
                        environment,
                        person,
                        settings,
                        devices,
                        fixed,
                        window,
                        notifier,
                        soundCheck,
                        restart,
                        restarts.news()),
                restarts);
    }
}
