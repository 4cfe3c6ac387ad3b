package org.lumikey.decode.bayes;

import java.util.Map;

/** What the examples have taught about one person's response, as harmonics and as a response to edges. */
final class Learned {
    /** So many more contradictions than agreements mean that the older examples no longer describe the person. */
    private static final int CONTRADICTIONS_TO_FORGET = 3;

    private static final double SHORTEST_SECONDS = 0.05;

    private final ExampleStore examples = new ExampleStore();
    private final EdgeStore edges = new EdgeStore();
    private int contradictions;

    boolean isEmpty() {
        return examples.all().isEmpty();
    }

    /**
     * Keeps an example. While new ones go on contradicting the old, as after the electrodes have moved, the link's
     * delay has changed or someone else has sat down, each one halves what is kept of the old.
     */
    void add(HarmonicExample example, EdgeStatistics statistics, boolean contradicts) {
        contradictions = Math.max(0, Math.min(CONTRADICTIONS_TO_FORGET, contradictions + (contradicts ? 1 : -1)));
        if (contradictions == CONTRADICTIONS_TO_FORGET) {
            examples.dropOlderHalf();
            edges.fade(0.5);
        }
        if (example.seconds() >= SHORTEST_SECONDS) {
            examples.add(example);
            edges.add(statistics);
        }
    }

    HarmonicResponse harmonics(Whitener whitener) {
        return new HarmonicResponse(examples.all(), whitener);
    }

    EdgeResponse edges(Whitener whitener) {
        return EdgeResponse.fit(edges.pooled(whitener.layout()), whitener);
    }

    void save(Map<String, double[]> values) {
        examples.save(values);
        edges.save(values);
    }

    void load(Map<String, double[]> values, int channelCount, int lags) {
        examples.load(values, channelCount);
        edges.load(values, channelCount, lags);
    }
}
