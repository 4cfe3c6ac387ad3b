package org.lumikey.decode;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lumikey.decode.bayes.BayesDecoder;
import org.lumikey.decode.classic.CcaDecoder;
import org.lumikey.decode.classic.EccaDecoder;
import org.lumikey.decode.classic.FbccaDecoder;
import org.lumikey.decode.classic.FftDecoder;
import org.lumikey.decode.classic.GaussianDecoder;
import org.lumikey.decode.classic.MecDecoder;
import org.lumikey.decode.classic.TrcaDecoder;
import org.lumikey.eeg.StreamInfo;

/** The decoders that a user can choose. */
public enum DecoderKind {
    BAYES,
    FFT,
    CCA,
    FBCCA,
    MEC,
    GAUSSIAN,
    TRCA,
    ECCA;

    /** An amplifier's measured rate differs a little from one day to the next. */
    private static final double RATE_TOLERANCE = 0.02;

    /** The name on the command line, in the settings and in profiles. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Every decoder's id. */
    public static List<String> ids() {
        return Arrays.stream(values()).map(DecoderKind::id).toList();
    }

    /** The decoder with this id, in any letter case. */
    public static DecoderKind named(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no decoder called '" + id + "'. Choose from " + String.join(", ", ids()) + "."));
    }

    /** Whether labelled trials are of any use to it. */
    public boolean learns() {
        return this == BAYES || this == GAUSSIAN || needsTraining();
    }

    /** Whether it can decode nothing until it has been trained. */
    public boolean needsTraining() {
        return this == TRCA || this == ECCA;
    }

    /** Whether it can tell rest from watching. If not, it names a target whatever the person does. */
    public boolean recognisesRest() {
        return this == BAYES;
    }

    /** Whether what was learned from one stream applies to this one: the same channels at about the same rate. */
    public static boolean fits(Training training, StreamInfo stream) {
        return sameShape(training.rate(), training.channels(), stream);
    }

    /** Whether a stream has these channels, in this order, at about this rate. */
    public static boolean sameShape(double rate, List<String> channels, StreamInfo stream) {
        return Math.abs(rate / stream.rate() - 1) <= RATE_TOLERANCE
                && lowerCase(channels).equals(lowerCase(stream.names()));
    }

    private static List<String> lowerCase(List<String> names) {
        return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    /** Makes a decoder for one stream. Training that does not {@link #fits fit} the stream is ignored. */
    public Decoder create(StreamInfo stream, DecoderOptions options, Optional<Training> training) {
        Optional<Training> fitting = training.filter(learned -> fits(learned, stream));
        return switch (this) {
            case BAYES -> new BayesDecoder(stream, options, fitting);
            case FFT -> new FftDecoder(stream, options);
            case CCA -> new CcaDecoder(stream, options);
            case FBCCA -> new FbccaDecoder(stream, options);
            case MEC -> new MecDecoder(stream, options);
            case GAUSSIAN -> new GaussianDecoder(stream, options, fitting);
            case ECCA -> new EccaDecoder(stream, options, fitting);
            case TRCA -> new TrcaDecoder(stream, options, fitting);
        };
    }
}
