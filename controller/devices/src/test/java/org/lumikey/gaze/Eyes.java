package org.lumikey.gaze;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lumikey.spell.Gaze;
import org.lumikey.testing.Needs;

/** The public close-ups of an eye, at the size that a camera gives, and ways of spoiling them. */
record Eyes(List<Frame> left, List<Frame> right, List<Frame> closed, List<Frame> forward) {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    /** The share of the other left and right pictures told correctly, and how many of any kind got a wrong side. */
    record Score(double correct, int wrongSide, int closedWithSide, int forwardWithSide) {}

    static Eyes load() throws IOException {
        return new Eyes(folder("left"), folder("right"), folder("closed"), folder("forward"));
    }

    /** Moves a picture by fractions of its size, and multiplies its brightness. */
    static Frame spoil(Frame frame, double right, double down, double brightness) {
        float[] cells = frame.cells(-right, -down, 1.0 / WIDTH, 1.0 / HEIGHT, WIDTH, HEIGHT);
        byte[] pixels = new byte[cells.length];
        for (int i = 0; i < cells.length; i++) {
            pixels[i] = (byte) Math.min(255, Math.round(cells[i] * brightness));
        }
        return new Frame(WIDTH, HEIGHT, pixels);
    }

    Eyes map(UnaryOperator<Frame> change) {
        return new Eyes(
                left.stream().map(change).toList(),
                right.stream().map(change).toList(),
                closed.stream().map(change).toList(),
                forward.stream().map(change).toList());
    }

    /** Takes these two pictures as templates, and tries them on all the others of {@code shown}. */
    Score score(int leftIndex, int rightIndex, Eyes shown) {
        SideMatcher matcher =
                new SideMatcher(EyeTemplates.of(left.get(leftIndex), right.get(rightIndex), Optional.empty()));
        List<Gaze.Side> lefts = sides(matcher, shown.left);
        List<Gaze.Side> rights = sides(matcher, shown.right);
        lefts.remove(leftIndex);
        rights.remove(rightIndex);
        return new Score(
                (double) (count(lefts, Gaze.Side.LEFT) + count(rights, Gaze.Side.RIGHT))
                        / (lefts.size() + rights.size()),
                count(lefts, Gaze.Side.RIGHT) + count(rights, Gaze.Side.LEFT),
                closed.size() - count(sides(matcher, shown.closed), Gaze.Side.UNKNOWN),
                forward.size() - count(sides(matcher, shown.forward), Gaze.Side.UNKNOWN));
    }

    private static List<Gaze.Side> sides(SideMatcher matcher, List<Frame> frames) {
        return new ArrayList<>(
                frames.stream().map(frame -> matcher.match(frame).side()).toList());
    }

    private static int count(List<Gaze.Side> sides, Gaze.Side side) {
        return (int) sides.stream().filter(side::equals).count();
    }

    private static List<Frame> folder(String name) throws IOException {
        List<Frame> frames = new ArrayList<>();
        try (Stream<Path> files = Files.list(Needs.data("eyes/" + name))) {
            for (Path file : files.sorted().toList()) {
                frames.add(spoil(Frame.read(file), 0, 0, 1));
            }
        }
        return frames;
    }
}
