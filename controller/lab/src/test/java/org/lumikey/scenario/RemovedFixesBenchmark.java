package org.lumikey.scenario;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.lumikey.testing.Needs;

/**
 * Shows that the random histories can fail. It takes each safeguard out of a copy of its source file, and explores
 * until a promise breaks. Usage: {@code tools/bench RemovedFixesBenchmark}. The exit status is 1 if a removal goes
 * unnoticed. {@link PromisesTest} checks that the code to be removed is still there.
 */
public final class RemovedFixesBenchmark {
    private static final int MOST_HISTORIES = 2000;
    private static final String CORE = "controller/core/src/main/java/org/lumikey/";
    private static final String BOX = CORE + "box/";
    private static final String QUALITY = "eeg-bridge/src/main/java/org/lumikey/eeg/quality/ChannelWatch.java";

    private record Edit(String file, String code, String replacement) {}

    private record Removal(String fault, List<Edit> edits) {
        Removal(String fault, String file, String code, String replacement) {
            this(fault, List.of(new Edit(file, code, replacement)));
        }
    }

    private static final Edit ONLY_KNOWN_FAULTS_RING =
            new Edit(BOX + "CannotCallAlarm.java", "listening.isOverdue()", "outage != null && listening.isOverdue()");

    private static final List<Removal> REMOVALS = List.of(
            new Removal("Only a listed fault rings", List.of(ONLY_KNOWN_FAULTS_RING)),
            new Removal(
                    "Every gap voids the trial, and nothing rings",
                    List.of(
                            ONLY_KNOWN_FAULTS_RING,
                            new Edit(BOX + "Box.java", "LONGEST_GAP_SECONDS = 0.5", "LONGEST_GAP_SECONDS = 0"))),
            new Removal(
                    "One good step cancels the bell",
                    BOX + "CannotCallAlarm.java",
                    "listening.hasRecovered()",
                    "cycle.outage() == null"),
            new Removal("Floating inputs are usable", QUALITY, "floating.observe(", "floating.observe(false && "),
            new Removal("A counter is an electrode", QUALITY, "counting.observe(", "counting.observe(false && "),
            new Removal(
                    "An unseen panel is not a fault", BOX + "LifeCycle.java", ".or(bedside.sensed::lightsFault)", ""),
            new Removal("Any mode, on any panel", BOX + "Equipment.java", "panels.contains(mode.panel())", "true"),
            new Removal(
                    "The page can end a call",
                    BOX + "CaregiverControls.java",
                    "!cycle.isStopped() && !(cycle.activity() instanceof Calling)",
                    "!cycle.isStopped()"),
            new Removal(
                    "The voice is not waited for", CORE + "choose/SpokenChooser.java", "!voice.isSpeaking()", "true"),
            new Removal(
                    "A press lights the panel at once",
                    BOX + "CaregiverControls.java",
                    "SINGLE_PRESS_SECONDS = 3.5",
                    "SINGLE_PRESS_SECONDS = 0"),
            new Removal(
                    "Resume undoes a stop",
                    BOX + "CaregiverControls.java",
                    "case RESUME -> begin(() -> new Typing(bedside));",
                    "case RESUME -> restartLights();"),
            new Removal(
                    "One training for all montages", CORE + "store/Profile.java", "if (last != null)", "if (false)"),
            new Removal(
                    "A letter destroys the undo",
                    CORE + "spell/Draft.java",
                    "new Draft(newText, false, null, previousLine)",
                    "of(newText)"));

    private RemovedFixesBenchmark() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        boolean allFound = true;
        for (Removal removal : REMOVALS) {
            if (args.length == 0 || removal.fault().contains(args[0])) {
                Optional<String> found = explore(removal);
                System.out.printf("%-46s %s%n", removal.fault(), found.orElse("NOT FOUND"));
                allFound &= found.isPresent();
            }
        }
        System.exit(allFound ? 0 : 1);
    }

    /** The code to be removed that its file does not hold. */
    static List<String> missingCode() throws IOException {
        List<String> missing = new ArrayList<>();
        for (Removal removal : REMOVALS) {
            for (Edit edit : removal.edits()) {
                if (!Files.readString(Needs.root().resolve(edit.file())).contains(edit.code())) {
                    missing.add(edit.file() + ": " + edit.code());
                }
            }
        }
        return missing;
    }

    private static Optional<String> explore(Removal removal) throws IOException, ReflectiveOperationException {
        Path folder = Files.createTempDirectory("lumikey-removed-fix");
        List<URL> classPath = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Edit edit : removal.edits()) {
                compile(edit, folder);
            }
            Method history =
                    loader.loadClass(RandomHistory.class.getName()).getDeclaredMethod("brokenPromise", long.class);
            history.setAccessible(true);
            for (long seed = 0; seed < MOST_HISTORIES; seed++) {
                // A history that fails anyway says nothing about the removal.
                if (history.invoke(null, seed) instanceof Optional<?> story
                        && story.isPresent()
                        && RandomHistory.brokenPromise(seed).isEmpty()) {
                    return Optional.of("seed " + seed + ", "
                            + story.get().toString().lines().findFirst().orElseThrow());
                }
            }
            return Optional.empty();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void compile(Edit edit, Path folder) throws IOException {
        Path original = Needs.root().resolve(edit.file());
        String source = Files.readString(original);
        Path copy = Files.writeString(
                folder.resolve(original.getFileName()), source.replace(edit.code(), edit.replacement()));
        String[] options = {"-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), copy.toString()};
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
            throw new IllegalStateException(edit.file() + " does not compile without '" + edit.code() + "'.");
        }
    }
}
