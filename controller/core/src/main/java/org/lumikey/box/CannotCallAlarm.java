package org.lumikey.box;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.quality.Contact;
import org.lumikey.view.Event;

/**
 * Fetches a caregiver to a patient who cannot call. {@link ListeningTime} alone decides when; an {@link Outage} only
 * supplies the words. Once it rings, it rings until it is acknowledged or the recovery has lasted.
 */
final class CannotCallAlarm {
    private static final double SECONDS_SILENCED = 300;
    private static final double MOST_SECONDS_STOPPED = 600;

    private final Bedside bedside;
    private final LifeCycle cycle;
    private double stoppedSeconds;
    private double silencedSeconds;
    private double secondsSinceAdvice;
    private boolean ringing;
    private String said = "";

    /** What was wrong with the lights in the latest outage, until the box has recovered from it. */
    private Optional<String> lightsFault = Optional.empty();

    CannotCallAlarm(Bedside bedside, LifeCycle cycle) {
        this.bedside = bedside;
        this.cycle = cycle;
    }

    /** Takes a step of so many seconds, which {@link ListeningTime} has counted. */
    void step(double seconds) {
        ListeningTime listening = bedside.listening;
        silencedSeconds = Math.max(0, silencedSeconds - seconds);
        if (cycle.activity() instanceof Calling) {
            // The call has taken over the bell.
            ringing = false;
            reset();
            return;
        }
        if (cycle.isDarkOnPurpose()) {
            stoppedSeconds += seconds;
            listening.reset();
        } else if (stoppedSeconds > 0) {
            reset();
        } else if ((ringing || silencedSeconds > 0) && listening.hasRecovered()) {
            silence(0);
            listening.forgiveHalf();
        }
        Outage outage = cycle.outage();
        if (outage != null) {
            lightsFault = bedside.sensed.lightsFault();
        } else if (listening.hasRecovered()) {
            lightsFault = Optional.empty();
        }
        advise(outage, seconds);
        boolean due = silencedSeconds == 0 && (listening.isOverdue() || stoppedSeconds >= MOST_SECONDS_STOPPED);
        if (due && !ringing) {
            ringing = true;
            bedside.ringer.ring(bedside.texts.get("call.impossible", outage == null ? likelyCause() : outage.advice()));
            bedside.emit(new Event.Alerted());
        } else if (ringing && outage != null) {
            bedside.ringer.reword(bedside.texts.get("call.impossible", outage.advice()));
        }
    }

    /** A caregiver has come. It rings again in five minutes if the patient still cannot call. */
    void acknowledge() {
        if (ringing) {
            silence(SECONDS_SILENCED);
        }
    }

    private void reset() {
        silence(0);
        stoppedSeconds = 0;
        bedside.listening.reset();
    }

    private void silence(double seconds) {
        if (ringing) {
            bedside.ringer.silence();
        }
        ringing = false;
        silencedSeconds = seconds;
    }

    private void advise(@Nullable Outage outage, double seconds) {
        if (outage == null) {
            secondsSinceAdvice = 0;
            said = "";
            return;
        }
        secondsSinceAdvice += seconds;
        if (secondsSinceAdvice > outage.quietSeconds() && !outage.advice().equals(said) && !ringing) {
            said = outage.advice();
            secondsSinceAdvice = 0;
            bedside.voice.say(said);
        }
    }

    private String likelyCause() {
        return bedside.signal()
                .filter(eeg -> eeg.contact() != Contact.RELIABLE)
                .map(MonitoredEeg::adviceOnContact)
                .or(() -> bedside.sensed
                        .gazeFault()
                        .filter(fault -> bedside.mode().usesGaze())
                        .map(bedside.texts::translate))
                .or(() -> lightsFault.map(bedside.texts::translate))
                .orElse(bedside.texts.get("call.breaking-up"));
    }
}
