package org.lumikey.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lumikey.box.Input;
import org.lumikey.box.Setup;
import org.lumikey.choose.Tuning;
import org.lumikey.decode.DecoderKind;
import org.lumikey.eeg.Annotation;
import org.lumikey.spell.Draft;
import org.lumikey.spell.Mode;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;
import org.lumikey.view.State;

/**
 * Gives the events of a run that an earlier release recorded, from its annotations. Its EEG answers that release's
 * trials, so a box that decides at other moments cannot make the same selections from it. The text is not recorded, and
 * is followed only as far as the keys meant what is printed on them.
 */
public final class Retelling {
    private final Observer observer;
    private final Consumer<String> warnings;
    private @Nullable Draft draft;

    private Retelling(Observer observer, Consumer<String> warnings) {
        this.observer = observer;
        this.warnings = warnings;
    }

    /** Whether this release would decide otherwise. Fixed windows on keys that are letters have not changed. */
    public static boolean isNeededFor(Journal journal) {
        Tuning tuning = journal.setup().tuning();
        boolean unchanged = tuning.decoder() != DecoderKind.BAYES
                && !tuning.languageModel()
                && journal.setup().mode().scheme() == Mode.Scheme.KEY_PER_LETTER;
        return journal.isFromEarlierRelease() && !unchanged;
    }

    /** Tells the observer of each state, selection and call, in order. It uses up the journal's inputs. */
    public static void tell(Journal journal, List<Annotation> marks, Observer observer, Consumer<String> warnings) {
        Setup setup = journal.setup();
        Retelling retelling = new Retelling(observer, warnings);
        if (setup.mode().scheme() == Mode.Scheme.KEY_PER_LETTER && !changesTextOrMode(journal)) {
            retelling.draft = Draft.of(setup.text());
        } else {
            warnings.accept("The text cannot be told from the keys of this recording.");
        }
        observer.observe(0, new Event.Text(setup.text()));
        marks.stream()
                .sorted(Comparator.comparingDouble(Annotation::onsetSeconds))
                .forEach(mark -> retelling.tell(mark.onsetSeconds(), mark.text()));
    }

    private static boolean changesTextOrMode(Journal journal) {
        for (Input input = journal.poll(Long.MAX_VALUE); input != null; input = journal.poll(Long.MAX_VALUE)) {
            if (input == Input.Command.CLEAR || input instanceof Input.ChangeMode) {
                return true;
            }
        }
        return false;
    }

    private void tell(double seconds, String mark) {
        if (mark.startsWith(Annotations.SELECTION)) {
            String key = mark.substring(Annotations.SELECTION.length());
            observer.observe(seconds, new Event.Selected(key));
            follow(seconds, key);
        }
        stateOf(mark).ifPresent(state -> {
            if (state == State.CALLING) {
                observer.observe(seconds, new Event.Called());
            }
            observer.observe(seconds, new Event.Entered(state));
        });
    }

    private static Optional<State> stateOf(String mark) {
        return Arrays.stream(State.values())
                .filter(state -> mark.equals(Annotations.STATE + state.id()))
                .findFirst();
    }

    private void follow(double seconds, String key) {
        if (draft == null) {
            return;
        }
        draft = switch (key) {
            case "SPACE" -> draft.type(' ');
            case "BACKSPACE" -> draft.delete();
            default -> key.matches("[A-Z.]") ? draft.type(key.charAt(0)) : null;
        };
        if (draft == null) {
            warnings.accept("The text is not known after " + Math.round(seconds) + " s, since what " + key
                    + " meant then was not recorded.");
        } else {
            observer.observe(seconds, new Event.Text(draft.text()));
        }
    }
}
