package org.lumikey.cli.bedside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.Options;
import org.lumikey.backup.Restore;
import org.lumikey.cli.dispatch.Arguments;
import org.lumikey.cli.dispatch.Command;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.cli.options.Homes;
import org.lumikey.settings.SettingsFile;
import org.lumikey.source.SourceSpec;
import org.lumikey.store.Home;

/** {@code lumikey restore}: brings a backup back, and keeps what it replaces. */
public final class RestoreCommand implements Command {
    @Override
    public Help help() {
        return new Help(
                "restore",
                "FILE",
                "Check a backup, then bring back its settings and people. Stop the box first.",
                "lumikey restore lumikey-backup.zip");
    }

    @Override
    public Options options() {
        return Homes.homeOption(new Options());
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        Path file = Path.of(arguments.operand("FILE"));
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    "There is no file called " + file + ". Give one that 'lumikey backup' made.");
        }
        Home home = Homes.home(arguments);
        Map<String, String> environment = System.getenv();
        try (Restore restore = Restore.check(file, file.toString())) {
            Optional<Path> settingsBefore = SettingsFile.find(home, environment);
            boolean pairedBefore = pairs(home);
            Optional<Path> kept = restore.into(home, environment);
            restore.warnings().forEach(console::warn);
            List<String> people = restore.people();
            console.line("Restored " + (people.isEmpty() ? "the backup" : String.join(", ", people)) + " into "
                    + home.folder() + ".");
            kept.ifPresent(zip -> console.line("What was there is kept as " + zip + ". Restore that to go back."));
            if (settingsBefore.isPresent() && !settingsBefore.equals(SettingsFile.find(home, environment))) {
                console.warn("The settings are now in " + home.folder().resolve(SettingsFile.NAME) + ". "
                        + settingsBefore.get() + " is unchanged, and no longer read.");
            }
            if (!(SourceSpec.parse(
                            new SettingsFile().peek(home, environment).eeg().source())
                    instanceof SourceSpec.Live)) {
                console.warn("These settings name no amplifier, so a real person cannot type or call. Choose one "
                        + "on the page, or set eeg.source.");
            }
            if (pairedBefore && !pairs(home)) {
                console.warn("These settings close the page to paired phones. 'sudo lumikey setup' opens it again.");
            }
        }
        return 0;
    }

    private static boolean pairs(Home home) {
        return new SettingsFile().peek(home, System.getenv()).web().pairing();
    }
}
