package org.lumikey.box;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lumikey.store.Outstanding;
import org.lumikey.view.State;

/**
 * What the box is doing: one {@link Activity} at a time, unless a {@link Outage} keeps the LEDs dark.
 *
 * <pre>
 * self-check → electrode check → paused ⇄ typing      any of them → waiting or stopped → back
 *                                   ↓        ↓
 *                                    calling
 * </pre>
 */
final class LifeCycle {
    static final String STOPPED = "The lights are stopped. Press the button to start them again.";
    private final Bedside bedside;
    private final boolean realLeds;
    private Activity activity;
    private boolean resumed;
    private boolean beenOfUse;
    private @Nullable String stopped;
    private @Nullable String noEeg = "Waiting for the amplifier.";
    private @Nullable Outage outage;

    LifeCycle(Bedside bedside, Setup setup) {
        this.bedside = bedside;
        realLeds = setup.realLeds();
        Outstanding outstanding = setup.profile().outstanding();
        stopped = outstanding == Outstanding.STOP ? STOPPED : null;
        activity = switch (setup.start()) {
            case TYPING -> new Typing(bedside);
            case PAUSED -> new Paused(bedside);
            default -> outstanding == Outstanding.CALL ? new Calling(bedside, State.PAUSED) : new SelfCheck(bedside);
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

    /** A stop from before a restart lets the opening checks run first, since they light nothing. */
    boolean isStopped() {
        return stopped != null && !(activity instanceof SelfCheck || activity instanceof ElectrodeCheck);
    }

    /** Keeps the LEDs dark with this advice on the display, or with null lets them light again. */
    void setStopped(@Nullable String advice) {
        stopped = advice;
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

    /** Holds the activity, or lets it carry on, as things now stand. */
    void review() {
        outage = reasonToHold().orElse(null);
        if (outage != null) {
            interrupt();
        } else if (!resumed) {
            resumed = true;
            beenOfUse |= activity instanceof Paused || activity instanceof Typing;
            activity.resume();
        }
        keepOutstanding();
    }

    /** Comes last in a review, so that neither darkness nor the bell waits for the disk. */
    private void keepOutstanding() {
        Outstanding now = outstanding();
        if (now != bedside.profile().outstanding()) {
            bedside.changeProfile(profile -> profile.withOutstanding(now));
        }
    }

    private Outstanding outstanding() {
        if (stopped != null) {
            return Outstanding.STOP;
        }
        return activity instanceof Calling ? Outstanding.CALL : Outstanding.NOTHING;
    }

    void switchTo(Activity next) {
        if (!next.equals(activity)) {
            replace(() -> next);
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

    private Optional<Outage> reasonToHold() {
        if (activity instanceof Calling || activity instanceof SelfCheck) {
            return Optional.empty();
        }
        if (stopped != null && !(activity instanceof ElectrodeCheck)) {
            return Optional.of(Outage.stopped(stopped));
        }
        if (realLeds && !bedside.profile().screened() && !(activity instanceof ElectrodeCheck)) {
            return Optional.of(
                    Outage.stopped("The lights stay off until seizure screening is recorded. Ask your engineer."));
        }
        return bedside.devices
                .flicker()
                .fault()
                .or(this::inputFault)
                .map(beenOfUse ? Outage::fault : Outage::settingUp);
    }

    private Optional<String> inputFault() {
        if (!bedside.way().needsEeg()) {
            return bedside.devices.gazeFault().get();
        }
        return Optional.ofNullable(noEeg)
                .or(() ->
                        bedside.signal().filter(signal -> !signal.anyInUse()).flatMap(MonitoredEeg::adviceOnUnusable));
    }
}
