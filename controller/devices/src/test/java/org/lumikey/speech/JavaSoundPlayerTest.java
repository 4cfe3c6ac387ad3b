package org.lumikey.speech;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class JavaSoundPlayerTest {
    @Test
    void everyWholeFrameIsPlayedWithItsUpperBits() throws IOException {
        int samples = 5000;
        ByteBuffer wide = ByteBuffer.allocate(4 * samples + 5).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer wanted = ByteBuffer.allocate(2 * samples).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < samples; i++) {
            short value = (short) (13 * i - 32_000);
            wide.putInt((value << 16) + 999);
            wanted.putShort(value);
        }
        ByteArrayOutputStream played = new ByteArrayOutputStream();

        JavaSoundPlayer.narrow(new ByteArrayInputStream(wide.array()), played::writeBytes);

        assertEquals(wanted.flip(), ByteBuffer.wrap(played.toByteArray()));
    }
}
