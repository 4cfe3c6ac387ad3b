package org.lumikey.decode.classic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.Training;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.timing.Wave;

/**
 * Ensemble task-related component analysis (Nakanishi et al. 2018, IEEE Trans Biomed Eng 65:104), in one band. Every
 * target's spatial filter is applied to the window and to each target's mean trial, and the best correlation wins. It
 * learns from cued trials alone, and cannot choose a target that it has never been taught.
 */
public final class TrcaDecoder extends WindowDecoder {
    private static final int VERSION = 1;
    private static final double MOST_SECONDS = 5;
    private static final double LEAST_SECONDS = 0.3;

    /** The paper's allowance for the time that the response takes to begin. */
    private static final double LATENCY_SECONDS = 0.14;

    private final OptionalDouble windowSeconds;
    private final Map<Wave, Template> templates = new LinkedHashMap<>();
    private @Nullable SimpleMatrix ensemble;

    /** Without a window in the options, it looks for as long as its trials lasted. */
    public TrcaDecoder(StreamInfo info, DecoderOptions options, Optional<Training> training) {
        super(info, options.windowSeconds().orElse(0));
        windowSeconds = options.windowSeconds();
        training.filter(learned -> learned.version() == VERSION)
                .ifPresent(learned -> new TreeMap<>(learned.values()).forEach((name, values) -> {
                    String[] parts = name.split("@", 2);
                    templates.put(
                            Wave.of(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])),
                            Template.of(values, info.channels().size()));
                }));
    }

    @Override
    int windowLength(int available) {
        if (templates.isEmpty()) {
            throw new IllegalArgumentException("The trca decoder has not been trained. Give decode some --train files, "
                    + "or run 'lumikey calibrate --decoder trca'.");
        }
        int taught =
                templates.values().stream().mapToInt(Template::length).min().orElseThrow();
        int length =
                windowSeconds.isPresent() ? samples(windowSeconds.getAsDouble()) : samples(LATENCY_SECONDS) + taught;
        return available >= length ? length : 0;
    }

    @Override
    Evidence judge(Segment window, Trial trial) {
        SimpleMatrix filters = ensemble();
        SimpleMatrix seen = filters.mult(window.matrix(band(trial)));
        double[] scores = new double[trial.targets().size()];
        Arrays.setAll(scores, i -> {
            Wave target = trial.targets().get(i);
            Template template = templates.get(target);
            int from = toNextCycle(window, target);
            int length = template == null ? 0 : Math.min(template.length(), window.length() - from);
            if (template == null || length <= 1) {
                return 0;
            }
            return 1
                    + correlation(
                            seen.cols(from, from + length),
                            filters.mult(template.sum().cols(0, length)));
        });
        return highest(scores);
    }

    @Override
    Lesson lesson(Supplier<Segment> whole, Trial ended) {
        Segment segment = whole.get();
        return (target, cued) -> {
            Wave wave = ended.targets().get(target);
            int from = toNextCycle(segment, wave);
            int length = Math.min(segment.length() - from, samples(MOST_SECONDS));
            if (cued && length >= samples(LEAST_SECONDS) && !segment.isFlat()) {
                templates.merge(
                        wave, Template.of(segment.matrix(band(ended)).cols(from, from + length)), Template::plus);
                ensemble = null;
            }
        };
    }

    @Override
    public Optional<Training> training() {
        Map<String, double[]> values = new TreeMap<>();
        templates.forEach((wave, template) -> values.put(wave.hz() + "@" + wave.phaseDegrees(), template.values()));
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new Training(VERSION, info.rate(), info.names(), values));
    }

    private SimpleMatrix ensemble() {
        if (ensemble == null) {
            ensemble = templates.entrySet().stream()
                    .map(taught -> taught.getValue().filter(taught.getKey().hz(), info.rate()))
                    .reduce((above, below) -> above.concatRows(below))
                    .orElseThrow();
        }
        return ensemble;
    }

    private BandPass band(Trial trial) {
        return new BandPass(4, 0.85 * lowestHz(trial), 45, info.rate(), BandPass.Ends.MIRRORED);
    }

    /** The samples to pass over so that a segment starts a whole number of cycles after the response does. */
    private static int toNextCycle(Segment segment, Wave wave) {
        double elapsed = segment.sinceOnset() - LATENCY_SECONDS;
        double cycles = Math.max(0, Math.ceil((elapsed - 0.51 / segment.rate()) * wave.hz()));
        return (int) Math.max(0, Math.round((cycles / wave.hz() - elapsed) * segment.rate()));
    }

    private static double correlation(SimpleMatrix a, SimpleMatrix b) {
        double size = a.normF() * b.normF();
        return size > 0 ? a.elementMult(b).elementSum() / size : 0;
    }
}
