package org.lumikey.sim;

import java.util.ArrayList;
import java.util.List;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;

/** Keeps the score while a simulated user types. It must observe the box after the user does. */
public final class Tally implements Observer {
    private static final double MOST_SECONDS_PER_CHARACTER = 60;

    private final SimulatedUser user;
    private final List<String> wanted;
    private final List<Outcome.Message> messages = new ArrayList<>();
    private double since;
    private double now;
    private int selections;
    private int right;
    private int rejections;

    /** Sets the user to type these messages. The time runs from {@code startSeconds}. */
    public Tally(SimulatedUser user, List<String> wanted, double startSeconds) {
        since = startSeconds;
        now = startSeconds;
        this.user = user;
        this.wanted = wanted;
        user.want(wanted);
    }

    @Override
    public void observe(double seconds, Event event) {
        if (isDone()) {
            return;
        }
        now = seconds;
        if (event instanceof Event.Selected selected) {
            selections++;
            right += user.planner().intended().filter(selected.key()::equals).isPresent() ? 1 : 0;
        } else if (event instanceof Event.Rejected) {
            rejections++;
        } else if (user.finished() > messages.size()) {
            close(wanted.get(messages.size()));
        }
    }

    int finished() {
        return messages.size();
    }

    /** Whether every message has been typed or given up. */
    public boolean isDone() {
        return messages.size() == wanted.size();
    }

    /** Gives the message up if it has taken a minute a character. If so, the caller should clear the display. */
    public boolean giveUpIfOverdue() {
        boolean overdue = !isDone()
                && now - since
                        >= MOST_SECONDS_PER_CHARACTER
                                * wanted.get(messages.size()).length();
        if (overdue) {
            close(user.planner().typist().text());
            user.planner().typist().giveUp();
        }
        return overdue;
    }

    /** The score of the messages that are over. */
    public Outcome outcome() {
        return new Outcome(List.copyOf(messages), selections, right, rejections);
    }

    private void close(String typed) {
        messages.add(new Outcome.Message(wanted.get(messages.size()), typed, now - since));
        since = now;
    }
}
