package org.lumikey.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.lumikey.testing.Needs;

/** The constants of {@code bayes} that were chosen by trial, made adjustable in a copy of its classes. */
final class Knobs {
    static final List<String> NAMES = List.of(("ArtefactGate.TOLERATED_RATIO Attention.PROMPT_ODDS "
                    + "Attention.ARRIVAL_SECONDS Attention.ODDS_PER_SECOND Attention.PATIENCE_SECONDS "
                    + "Attention.QUIET_CARRIED_OVER Background.FRAME_SECONDS Background.TAPERED_SHARE "
                    + "BayesDecoder.LATENCY_SECONDS BayesDecoder.LEAST_EVIDENCE Bursts.ALPHA_WIDTH_HZ "
                    + "Bursts.ALPHA_ODDS Bursts.OTHER_ODDS Bursts.LIFE_SECONDS Bursts.STRENGTH Cell.STRONG_RESPONSE "
                    + "Credence.LEARNING_RATE Harmonics.FIRST_STRENGTH Harmonics.DECAY History.NOISE_POWER "
                    + "Lags.DEVIATION_SECONDS LockedResponse.DOUBT Noise.NARROW_HZ Noise.BROAD_HZ Noise.SHAPE_SAMPLES "
                    + "Noise.LEVEL_SAMPLES Noise.LEAKY_SECONDS "
                    + "Response.PATTERN_WIDTH_HZ Response.TYPICAL_SECONDS Response.DOUBT Response.LEAST_SPREAD "
                    + "Response.UNLOCKED_SHARE Response.KEYS_OWN_SHARE Scores.FAINT Scores.STRONG Tone.TRUST")
            .split(" "));

    private static final String PACKAGE = "org.lumikey.decode.bayes.";

    private final List<Field> fields = new ArrayList<>();
    private final double[] shipped = new double[NAMES.size()];

    /** Works only where the classes from {@link #compile} come first on the class path. */
    Knobs() throws ReflectiveOperationException {
        for (String name : NAMES) {
            String[] parts = name.split("\\.");
            Field field = Class.forName(PACKAGE + parts[0]).getDeclaredField(parts[1]);
            field.setAccessible(true);
            shipped[fields.size()] = field.getDouble(null);
            fields.add(field);
        }
    }

    /** Compiles the decoder into a folder with {@code final} taken off its numbers, and gives the class path to use. */
    static String compile(Path folder) throws IOException {
        String classPath = System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", folder.toString()));
        Files.createDirectories(folder);
        try (Stream<Path> sources =
                Files.list(Needs.root().resolve("controller/core/src/main/java/" + PACKAGE.replace('.', '/')))) {
            for (Path source : sources.toList()) {
                String text = Files.readString(source).replace("static final double ", "static double ");
                arguments.add(Files.writeString(folder.resolve(source.getFileName()), text)
                        .toString());
            }
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IOException("The copy of the decoder did not compile.");
        }
        return folder + File.pathSeparator + classPath;
    }

    /** Sets each to its shipped value times its factor. */
    void scale(double[] factors) throws IllegalAccessException {
        for (int i = 0; i < factors.length; i++) {
            fields.get(i).setDouble(null, shipped[i] * factors[i]);
        }
    }
}
