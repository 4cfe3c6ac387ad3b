package org.lumikey.cli.builder;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.cli.Options;
import org.lumikey.cli.dispatch.Arguments;
import org.lumikey.cli.dispatch.Command;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.cli.options.Homes;
import org.lumikey.settings.Settings;
import org.lumikey.settings.SettingsFile;
import org.lumikey.store.Home;

/** {@code lumikey settings}: checks a settings file without using it, or prints one to start from. */
public final class SettingsCommand implements Command {
    @Override
    public Help help() {
        return new Help(
                "settings",
                "[FILE]",
                "Check a settings file, or print the default one.",
                "lumikey settings --default > lumikey.toml");
    }

    @Override
    public Options options() {
        return Homes.homeOption(new Options())
                .addOption(Arguments.flag("default", "print the default settings, with a comment on each"))
                .addOption(Arguments.flag("json", "print the value of every setting but the token"));
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        if (arguments.has("default")) {
            if (arguments.has("json") || !arguments.operands().isEmpty()) {
                throw new IllegalArgumentException("--default prints a TOML file. Give it without a FILE or --json.");
            }
            console.line(SettingsFile.template().stripTrailing());
            return 0;
        }
        Home home = Homes.home(arguments);
        Optional<Path> file = arguments.operands().isEmpty()
                ? SettingsFile.find(home, System.getenv())
                : Optional.of(Path.of(arguments.operand("FILE")));
        Settings settings = file.isPresent() ? new SettingsFile().read(file.get()) : Settings.defaults();
        if (arguments.has("json")) {
            console.json(withoutToken(settings));
        } else if (file.isPresent()) {
            console.line(file.get() + " is good.");
        } else {
            console.line("There is no settings file, so the defaults apply. To make one:\n  mkdir -p " + home.folder()
                    + "\n  lumikey settings --default > " + home.folder().resolve("lumikey.toml"));
        }
        return 0;
    }

    private static ObjectNode withoutToken(Settings settings) {
        ObjectNode values = new ObjectMapper()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .valueToTree(settings);
        values.withObjectProperty("web").remove("token");
        return values;
    }
}
