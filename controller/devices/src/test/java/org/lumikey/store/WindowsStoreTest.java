package org.lumikey.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Like Windows, this file system has drive letters and no POSIX permissions, and cannot open a folder to flush it. */
class WindowsStoreTest {
    @Test
    void allThatABoxStoresIsKept() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Home home = new Home(windows.getPath("C:\\Users\\Zoë\\.local\\state\\lumikey"));
            try (PersonStore person = home.open("Zoë")) {
                person.saveProfile(person.loadProfile().withScreened(true));
                person.saveProfile(person.loadProfile().withBrightnessPercent(30));
                person.saveText("HELLO");
                person.savePhrases(List.of("Tea please"));
                person.appendSpoken("THANK YOU");
            }
            new FaultHistory(home).add(Instant.EPOCH, "The screen stutters.");

            try (PersonStore person = home.open("Zoë")) {
                assertThat(person.loadProfile().screened()).isTrue();
                assertThat(person.loadProfile().cappedBrightnessPercent()).isEqualTo(30);
                assertThat(person.loadText()).isEqualTo("HELLO");
                assertThat(person.loadPhrases()).containsExactly("Tea please");
                assertThat(person.loadSpoken()).hasSize(1);
                assertThat(person.notices()).isEmpty();
            }
            assertThat(new FaultHistory(home).read()).hasSize(1);
            assertThat(home.people()).containsExactly("Zoë");
        }
    }
}
