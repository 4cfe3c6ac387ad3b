package org.lumikey.offline;

import java.util.OptionalDouble;

/** Decisions scored against the labels of their spans. A figure is empty if nothing was there to measure it on. */
public final class Summary {
    private final int targets;
    private int right;
    private int wrong;
    private int atRest;
    private double watchingSeconds;
    private double restSeconds;
    private boolean labelled;

    /** Starts with nothing, for a choice among so many targets. */
    public Summary(int targets) {
        this.targets = targets;
    }

    void add(Decision decision) {
        if (decision.span().rest()) {
            atRest++;
        } else if (decision.span().shows(decision.target())) {
            right++;
        } else if (decision.span().target().isPresent()) {
            wrong++;
        }
    }

    void add(Span span, double decodedSeconds) {
        labelled |= span.rest() || span.target().isPresent();
        restSeconds += span.rest() ? decodedSeconds : 0;
        watchingSeconds += span.target().isPresent() ? decodedSeconds : 0;
    }

    /** Pools another recording's results with these. */
    public void add(Summary other) {
        right += other.right;
        wrong += other.wrong;
        atRest += other.atRest;
        watchingSeconds += other.watchingSeconds;
        restSeconds += other.restSeconds;
        labelled |= other.labelled;
    }

    /** Whether any span said what was watched, or that nothing was. */
    public boolean isLabelled() {
        return labelled;
    }

    /** Decisions that named their span's target. */
    public int right() {
        return right;
    }

    /** Decisions in spans that have a target. */
    public int selections() {
        return right + wrong;
    }

    /** Decisions in spans of rest. */
    public int falseSelections() {
        return atRest;
    }

    /** From 0 to 1. */
    public OptionalDouble accuracy() {
        return ratio(right, selections());
    }

    /** All the time spent on targets, over the selections made in it. */
    public OptionalDouble secondsPerSelection() {
        return ratio(watchingSeconds, selections());
    }

    /** Right less wrong selections in a minute of watching, since a wrong one takes another to undo. */
    public OptionalDouble netPerMinute() {
        return ratio(60.0 * (right - wrong), watchingSeconds);
    }

    /** False selections in a minute of rest. */
    public OptionalDouble falsePerMinute() {
        return ratio(60.0 * atRest, restSeconds);
    }

    /** The information transfer rate. */
    public OptionalDouble bitsPerMinute() {
        return accuracy().stream()
                .map(accuracy -> TransferRate.bitsPerMinute(
                        targets, accuracy, secondsPerSelection().orElseThrow()))
                .findFirst();
    }

    private static OptionalDouble ratio(double amount, double base) {
        return base > 0 ? OptionalDouble.of(amount / base) : OptionalDouble.empty();
    }
}
