package org.lumikey.gaze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.spell.Gaze.Side;

class SideMatcherTest {
    private static final Frame LEFT = DrawnEye.looking(1);
    private static final Frame RIGHT = DrawnEye.looking(-1);

    @TempDir
    Path folder;

    @Test
    void tellsTheSidesOfARealEyeWhicheverPictureIsTheTemplateAlsoShiftedAndDimmed() throws IOException {
        Eyes eyes = Eyes.load();
        Random random = new Random(1);
        Eyes spoilt = eyes.map(frame -> Eyes.spoil(
                frame, random.nextDouble(-0.1, 0.1), random.nextDouble(-0.1, 0.1), random.nextDouble(0.3, 1.2)));
        for (int i = 0; i < 30; i++) {
            Eyes.Score score = eyes.score(i, 11 * i % 30, i % 3 == 0 ? eyes : spoilt);
            assertThat(score.correct()).isGreaterThanOrEqualTo(0.98);
            assertThat(score.wrongSide() + score.closedWithSide() + score.forwardWithSide())
                    .isZero();
        }
    }

    @Test
    void findsASmallEyeAndGivesNoSideForTheMiddleOrTheDark() {
        EyeTemplates templates = EyeTemplates.of(LEFT, RIGHT, Optional.empty());
        SideMatcher matcher = new SideMatcher(templates);

        assertThat(templates.region().width()).isBetween(0.25, 0.45);
        assertThat(matcher.match(Eyes.spoil(DrawnEye.looking(0.9), 0.03, 0.02, 0.5))
                        .side())
                .isEqualTo(Side.LEFT);
        assertThat(matcher.match(DrawnEye.looking(-0.9)).side()).isEqualTo(Side.RIGHT);
        assertThat(matcher.match(DrawnEye.looking(0)).side()).isEqualTo(Side.UNKNOWN);
        assertThat(matcher.match(Eyes.spoil(LEFT, 0, 0, 0)).side()).isEqualTo(Side.UNKNOWN);
    }

    @Test
    void refusesTemplatesThatCannotTellTheSidesApart() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EyeTemplates.of(LEFT, LEFT, Optional.empty()))
                .withMessageContaining("looks the same");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EyeTemplates.of(LEFT, RIGHT, Optional.of(Region.parse("80,80,20,20"))))
                .withMessageContaining("blank");
    }

    @Test
    void aBlinkDoesNotSpoilATemplate() throws IOException {
        assertThat(Frame.median(List.of(LEFT, RIGHT, LEFT)).toPng()).isEqualTo(LEFT.toPng());
    }

    @Test
    void opensTemplatesOfVersionOne() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("gaze-1.json")) {
            Files.copy(sample, folder.resolve("gaze.json"));
        }
        assertThat(new SideMatcher(EyeTemplates.load(folder)).match(LEFT).side())
                .isEqualTo(Side.LEFT);
    }

    @Test
    void explainsAFileThatIsDamagedOrNewer() throws IOException {
        EyeTemplates.of(LEFT, RIGHT, Optional.empty()).save(folder);
        Path file = folder.resolve("gaze.json");
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt(32, 127);
            Files.write(file, damaged);
            try {
                assertThat(EyeTemplates.load(folder).left().aspect()).isPositive();
            } catch (IOException refused) {
                assertThat(refused).hasMessageContaining("gaze.json");
            }
        }
        Files.writeString(file, "{\"version\":2}");
        assertThatIOException().isThrownBy(() -> EyeTemplates.load(folder)).withMessageContaining("newer");
        assertThatIOException()
                .isThrownBy(() -> EyeTemplates.of(LEFT, RIGHT, Optional.empty()).save(folder))
                .withMessageContaining("newer");
        assertThat(file).hasContent("{\"version\":2}");
    }
}
