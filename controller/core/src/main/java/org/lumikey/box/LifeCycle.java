package org.lumikey.box;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.quality.Contact;
import org.lumikey.store.Outstanding;
import org.lumikey.view.State;

/**
 * What the box is doing: one {@link Activity} at a time, unless an {@link Outage} keeps the LEDs dark.
 *
 * <pre>
 * self-check → electrode check → paused ⇄ typing      any of them → waiting or stopped → back
 *                                   ↓        ↓
 *                                    calling
 * </pre>
 */
final class LifeCycle {

    private final Bedside bedside;
    private final boolean realLeds;
    private Activity activity;
    private boolean resumed;
    private String stopReason;
    private String stopAdvice;
    private boolean justAnswered;
    private @Nullable String noEeg;
    private @Nullable Outage outage;

    LifeCycle(Bedside bedside, Setup setup) {
        this.bedside = bedside;
        realLeds = setup.realLeds();
        stopAdvice = bedside.texts.get("stop.advice");
        noEeg = bedside.texts.get("status.no-amplifier");
        Outstanding outstanding = setup.profile().outstanding();
        stopReason = outstanding.stopped() ? bedside.texts.get("stop.earlier") : "";
        activity = switch (setup.start()) {
            case TYPING -> new Typing(bedside);
            case PAUSED -> new Paused(bedside);
            default -> outstanding.calling() ? new Calling(bedside, State.PAUSED) : new SelfCheck(bedside);
        };
    }

    Activity activity() {
        return activity;
    }

    /** As of the last {@link #review}. */
    @Nullable
    Outage outage() {
        return outage;
    }

    State state() {
        return outage == null ? activity.state() : outage.state();
    }

    Prompt prompt() {
        return outage == null ? activity.prompt() : Prompt.of(outage.advice());
    }

    /** Why a caregiver's stop is in force, or empty. */
    String stopReason() {
        return stopReason;
    }

    boolean isStopped() {
        return !stopReason.isEmpty();
    }

    boolean isDarkOnPurpose() {
        return isStopped() || isUnscreened();
    }

    /** Goes dark and stores the stop. A call rings on, and anything else gives way to a pause. */
    void stop(String reason) {
        stopReason = isStopped() ? stopReason : reason;
        stopAdvice = bedside.texts.get("stop.advice");
        justAnswered = false;
        review();
        if (!(activity instanceof Calling)) {
            switchTo(new Paused(bedside));
        }
    }

    /** Changes what a stopped box shows and says, until the next {@link #stop}. */
    void setStopAdvice(String advice) {
        stopAdvice = advice;
    }

    void endStop() {
        stopReason = "";
    }

    /** Keeps the LEDs dark while it is not yet known whether the button that answered the bell is being held. */
    void setJustAnswered(boolean answered) {
        justAnswered = answered;
    }

    /** Says why there is no EEG, or with null that there is. */
    void setNoEeg(@Nullable String advice) {
        noEeg = advice;
    }

    void step() {
        review();
        if (outage == null) {
            switchTo(activity.step());
        }
    }

    /** Interrupts the activity, or lets it carry on, as things now stand. */
    void review() {
        outage = findOutage().orElse(null);
        if (outage != null) {
            interrupt();
        } else if (!resumed) {
            resumed = true;
            activity.resume();
        }
        // Last, so that neither darkness nor the bell waits for the disk.
        Outstanding now = Outstanding.of(isStopped(), activity instanceof Calling);
        if (now != bedside.profile().outstanding()) {
            bedside.changeProfile(profile -> profile.withOutstanding(now));
        }
    }

    /** A call rings before the last activity is left, because leaving may save the profile. */
    void switchTo(Activity next) {
        Activity last = activity;
        if (!next.equals(last)) {
            interrupt();
            activity = next;
            if (next instanceof Calling) {
                review();
            }
            last.leave();
        }
    }

    /** Leaves the activity before the next is made, so that making it can change the mode. */
    void replace(Supplier<Activity> next) {
        interrupt();
        activity.leave();
        activity = next.get();
    }

    /** Goes dark and voids any trial. The activity carries on at the next review that finds no outage. */
    void interrupt() {
        if (resumed) {
            resumed = false;
            bedside.trials.end();
        }
    }

    private boolean isUnscreened() {
        return realLeds && !bedside.profile().screened();
    }

    /** The opening checks light nothing, so they run even when the lights must stay dark. */
    private Optional<Outage> findOutage() {
        if (activity instanceof Calling || activity instanceof SelfCheck) {
            return Optional.empty();
        }
        if (isDarkOnPurpose() && !(activity instanceof ElectrodeCheck)) {
            return Optional.of(Outage.stopped(isStopped() ? stopAdvice : bedside.texts.get("stop.unscreened")));
        }
        return bedside.equipment
                .missingPanel(bedside.mode())
                .or(bedside.sensed::lightsFault)
                .map(bedside.texts::translate)
                .or(this::inputFault)
                .map(Outage::fault)
                .or(() -> justAnswered
                        ? Optional.of(Outage.answered(activity.state(), bedside.texts.get("call.answered")))
                        : Optional.empty());
    }

    private Optional<String> inputFault() {
        if (!bedside.way().needsEeg()) {
            return bedside.sensed.gazeFault().map(bedside.texts::translate);
        }
        return Optional.ofNullable(noEeg)
                .or(() -> bedside.signal()
                        .filter(eeg -> eeg.contact() == Contact.NONE)
                        .map(MonitoredEeg::adviceOnContact));
    }
}
