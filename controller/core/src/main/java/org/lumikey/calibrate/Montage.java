package org.lumikey.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderKind;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.DecoderOptions.Harmonics;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.timing.Wave;

/**
 * The electrodes whose mean the FFT method reads, and the harmonics that it adds up.
 *
 * @param channels counted from 0
 * @param harmonics H1, H2 or both
 */
record Montage(List<Integer> channels, Harmonics harmonics) {
    /** An epoch, and which of these targets was watched in it. */
    record Example(Epoch epoch, List<Wave> targets, int watched) {}

    /** Each of up to three electrodes alone, each pair and all together: the seven of Hwang et al. (2012). */
    static List<Montage> combinations(List<Integer> three) {
        List<Montage> all = new ArrayList<>();
        for (int subset = 1; subset < 1 << three.size(); subset++) {
            int members = subset;
            List<Integer> channels = IntStream.range(0, three.size())
                    .filter(i -> (members >> i & 1) == 1)
                    .mapToObj(three::get)
                    .toList();
            all.add(new Montage(channels, Harmonics.BOTH));
        }
        return all;
    }

    /** Each pair of electrodes with each choice of harmonics (Lim et al. 2013). */
    static List<Montage> pairs(List<Integer> channels) {
        List<Montage> all = new ArrayList<>();
        for (Harmonics harmonics : Harmonics.values()) {
            for (int first = 0; first < channels.size(); first++) {
                for (int second : channels.subList(first + 1, channels.size())) {
                    all.add(new Montage(List.of(channels.get(first), second), harmonics));
                }
            }
            if (channels.size() == 1) {
                all.add(new Montage(channels, harmonics));
            }
        }
        return all;
    }

    /** The most accurate. Among equals, the one that gives the watched targets the most support. */
    static Montage best(List<Montage> candidates, List<Example> examples, StreamInfo info) {
        double[] merits = candidates.stream()
                .mapToDouble(montage -> montage.merit(examples, info))
                .toArray();
        return candidates.get(IntStream.range(0, merits.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> merits[i]))
                .orElseThrow());
    }

    private double merit(List<Example> examples, StreamInfo info) {
        double merit = 0;
        for (Example example : examples) {
            Evidence evidence = decode(example, info);
            boolean right = evidence.outcome() == Evidence.Outcome.SELECT && evidence.best() == example.watched();
            merit += (right ? 1 : 0) + evidence.support()[example.watched()] / examples.size();
        }
        return merit;
    }

    private Evidence decode(Example example, StreamInfo info) {
        Epoch epoch = example.epoch();
        double start = epoch.trial().startSeconds();
        double seconds = (epoch.blocks().get(epoch.blocks().size() - 1).end() - 2) / info.rate() - start;
        Decoder fft = DecoderKind.FFT.create(
                info, new DecoderOptions(OptionalDouble.of(seconds), harmonics), Optional.empty());
        Set<Integer> others = new HashSet<>();
        IntStream.range(0, info.channels().size())
                .filter(c -> !channels.contains(c))
                .forEach(others::add);
        fft.ignoreChannels(others);
        fft.begin(Trial.of(example.targets(), start));
        epoch.blocks().forEach(fft::accept);
        double[] even = new double[example.targets().size()];
        Arrays.fill(even, 1.0 / even.length);
        return fft.weigh(even);
    }
}
