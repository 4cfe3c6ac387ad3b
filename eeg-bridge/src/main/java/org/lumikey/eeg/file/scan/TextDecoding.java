package org.lumikey.eeg.file.scan;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Turns bytes into text, whatever encoding an editor or spreadsheet saved them in. */
public final class TextDecoding {
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextDecoding() {}

    public static BufferedReader open(InputStream bytes) throws IOException {
        try {
            InputStream in = new BufferedInputStream(bytes, SNIFFED_BYTES);
            in.mark(SNIFFED_BYTES);
            Charset charset = charset(in.readNBytes(SNIFFED_BYTES));
            in.reset();
            return reader(in, charset);
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    private static BufferedReader reader(InputStream in, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    private static Charset charset(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(start, 0xFF, 0xFE) || mostlyZero(start, 1)) {
            return UTF_16LE;
        }
        if (startsWith(start, 0xFE, 0xFF) || mostlyZero(start, 0)) {
            return UTF_16BE;
        }
        return startsWith(start, 0xEF, 0xBB, 0xBF) || isUtf8(start) ? UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** In UTF-16 without a mark, every other byte of Latin text is zero. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int zeros = 0;
        for (int i = parity; i < bytes.length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > bytes.length / 4;
    }

    private static boolean isUtf8(byte[] bytes) {
        boolean mayStopMidCharacter = bytes.length == SNIFFED_BYTES;
        return !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), !mayStopMidCharacter)
                .isError();
    }
}
