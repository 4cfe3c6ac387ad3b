package org.lumikey.eeg.file.scan;

import java.io.IOException;
import java.io.InputStream;

/** A file's content, unpacked if need be, which can be read from the start any number of times. */
public interface ByteSource {
    InputStream open() throws IOException;
}
