package org.lumikey.cli.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;
import org.lumikey.gaze.DrawnEye;
import org.lumikey.testing.Needs;

class GazeCommandTest {
    @TempDir
    Path folder;

    @Test
    void learnsFromTwoPicturesAndClassifiesOthers() throws IOException {
        assertThat(gaze("--left", drawn(1), "--right", drawn(-1)).status()).isZero();
        assertThat(sides(gaze("--json", drawn(-0.9), drawn(0), drawn(0.9))))
                .containsExactly("right", "unknown", "left");
    }

    @Test
    void watchesVideoOfARealEyeThroughTheRealFfmpeg() throws Exception {
        Path left = Needs.data("eyes/left/060.jpg");
        Path right = Needs.data("eyes/right/090.jpg");
        Path video = folder.resolve("an eye: 1.mkv");
        Process ffmpeg = new ProcessBuilder(
                        Needs.tool("ffmpeg").toString(),
                        "-loglevel",
                        "quiet",
                        "-framerate",
                        "60",
                        "-pattern_type",
                        "glob",
                        "-i",
                        Needs.data("eyes") + "/[clr]*/*[02468].jpg",
                        "-codec",
                        "copy",
                        video.toString())
                .start();
        assertThat(ffmpeg.waitFor()).isZero();

        assertThat(gaze("--left", left, "--right", right).status()).isZero();
        assertThat(sides(gaze("--gaze", "camera:" + video, "--seconds", 3, "--json")))
                .startsWith("unknown", "left", "right");
    }

    @Test
    void captureRefusesAnEyeThatDidNotMoveAndKeepsTheOldTemplates() throws IOException {
        Needs.tool("ffmpeg");
        gaze("--left", drawn(1), "--right", drawn(-1));
        Cli capture = gaze("--capture", "--gaze", "camera:" + drawn(0), "--seconds", 0.1);

        assertThat(capture.status()).isEqualTo(2);
        assertThat(capture.err()).contains("LEFT edge", "RIGHT edge", "looks the same");
        assertThat(sides(gaze("--json", drawn(1)))).containsExactly("left");
    }

    @Test
    void namesTheCauseAndTheRemedy() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.jpg"), "not a picture");
        assertThat(gaze().err()).contains("No camera or eye tracker is set");
        assertThat(gaze("--gaze", "webcam").err()).contains("is not a gaze source");
        assertThat(gaze("--gaze", "eyetribe:127.0.0.1:99999").err()).contains("HOST:PORT");
        assertThat(gaze(drawn(1)).err()).contains("lumikey gaze --capture");
        assertThat(gaze("--left", drawn(1)).err()).contains("--right is missing");
        assertThat(gaze("--left", text, "--right", text).err()).contains("is not a picture");
        assertThat(gaze("--left", text, "--right", text, "--region", "50,0,60,50")
                        .err())
                .contains("inside the picture");
    }

    private Cli gaze(Object... args) {
        return Cli.run(
                new GazeCommand(),
                Stream.concat(Stream.of("--home", folder.resolve("home")), Stream.of(args))
                        .toArray());
    }

    private Path drawn(double turn) throws IOException {
        return Files.write(folder.resolve("eye" + turn + ".png"), DrawnEye.png(turn));
    }

    private static List<String> sides(Cli result) {
        assertThat(result.status()).as(result.err()).isZero();
        return result.json().stream().map(line -> line.get("side").asText()).toList();
    }
}
