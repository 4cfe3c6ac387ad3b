package org.lumikey.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lumikey.decode.DecoderKind;
import org.lumikey.offline.Summary;

/** How the decoders do on real recordings, open loop. */
public final class RecordedFigures {
    private static final double PHASE_TRIAL_SECONDS = 1.2;

    private final Path data;
    private final List<DecoderKind> kinds;

    /** For these decoders, on the public data in this folder. */
    public RecordedFigures(Path data, List<DecoderKind> kinds) {
        this.data = data;
        this.kinds = kinds;
    }

    private List<DecoderKind> untrained() {
        return kinds.stream().filter(kind -> !kind.needsTraining()).toList();
    }

    /** Right windows, untrained, with all channels and with one. */
    public Table windows() throws IOException {
        Table table = new Table("Right windows, untrained (recorded)");
        addWindows(table, "led-5to8hz", DataSet.ledGrid(data), 2, 4, 6);
        addWindows(table, "led-5to8hz, Oz", DataSet.ledGrid(data).only("Oz"), 2, 4, 6);
        addWindows(table, "led-and-rest", DataSet.ledAndRest(data), 2, 4);
        addWindows(table, "led-and-rest, Oz", DataSet.ledAndRest(data).only("Oz"), 2, 4);
        return table;
    }

    private void addWindows(Table table, String name, DataSet set, int... lengths) throws IOException {
        for (int seconds : lengths) {
            Map<String, Object> row = table.row("data", name);
            row.put("seconds", seconds);
            for (DecoderKind kind : untrained()) {
                Summary summary = set.untrained(kind, OptionalDouble.of(seconds));
                row.putIfAbsent("windows", summary.selections());
                row.put(kind.id(), summary.right());
            }
        }
    }

    /** Accuracy among 31 keys against the length of the window: a row for each decoder, a column for each length. */
    public Table curve() throws IOException {
        Table table = new Table("Per cent right on led-5to8hz by seconds of EEG, untrained (recorded)");
        for (DecoderKind kind : untrained()) {
            Map<String, Object> row = table.row("decoder", kind.id());
            for (int seconds = 1; seconds <= 6; seconds++) {
                row.put("" + seconds, percent(DataSet.ledGrid(data).untrained(kind, OptionalDouble.of(seconds))));
            }
        }
        return table;
    }

    /** Each decoder at its own pace, while people watch and while they rest. */
    public Table paced() throws IOException {
        Table table = new Table("At the decoder's own pace among 31 keys, untrained (recorded)");
        for (DecoderKind kind : untrained()) {
            Summary watching = DataSet.ledGrid(data).untrained(kind, OptionalDouble.empty());
            Summary resting = DataSet.rest(data).untrained(kind, OptionalDouble.empty());
            Map<String, Object> row = table.row("decoder", kind.id());
            row.put("right", watching.right());
            row.put("wrong", watching.selections() - watching.right());
            row.put("net a minute", Table.rounded(watching.netPerMinute().orElse(0), 1));
            row.put(
                    "false a minute at rest",
                    Table.rounded(resting.falsePerMinute().orElse(0), 2));
        }
        return table;
    }

    /** The decoders that learn, tested on each run after training on the one or four runs that follow it. */
    public Table trained() throws IOException {
        Table table = new Table("Per cent right on phase-32keys in 1.2 s, trained (recorded)");
        DataSet set = DataSet.phaseKeys(data);
        for (String colours : List.of("white", "blue-yellow")) {
            for (int runs : new int[] {1, 4}) {
                Map<String, Object> row = table.row("flicker", colours);
                row.put("training runs", runs);
                for (DecoderKind kind :
                        kinds.stream().filter(DecoderKind::learns).toList()) {
                    row.put(kind.id(), percent(crossValidate(set, kind, set.files(colours), runs)));
                }
            }
        }
        return table;
    }

    private static Summary crossValidate(DataSet set, DecoderKind kind, List<Path> files, int runs) throws IOException {
        Summary total = new Summary(set.targets().size());
        for (int test = 0; test < files.size(); test++) {
            List<Path> lessons = IntStream.rangeClosed(test + 1, test + Math.min(runs, files.size() - 1))
                    .mapToObj(run -> files.get(run % files.size()))
                    .toList();
            total.add(set.decode(kind, OptionalDouble.of(PHASE_TRIAL_SECONDS), files.get(test), lessons));
        }
        return total;
    }

    private static double percent(Summary summary) {
        return Table.rounded(100 * summary.accuracy().orElse(0), 1);
    }
}
