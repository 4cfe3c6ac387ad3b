package org.lumikey.cli;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.cli.Options;
import org.lumikey.choose.Ways;
import org.lumikey.settings.Settings;
import org.lumikey.settings.SettingsFile;
import org.lumikey.spell.Mode;
import org.lumikey.store.Home;
import org.lumikey.store.PersonStore;

/** The {@code --home} and {@code --person} options, and what they lead to. */
final class Homes {
    private Homes() {}

    /** Adds both options. */
    static Options options(Options options) {
        return homeOption(options)
                .addOption(Arguments.value("person", "NAME", "whose profile to use (default: the settings' person)"));
    }

    static Options homeOption(Options options) {
        return options.addOption(Arguments.value("home", "DIR", "the folder of settings, profiles and text"));
    }

    static Home home(Arguments arguments) {
        return Home.find(arguments.path("home"), System.getenv());
    }

    /** The settings to run on. A broken file is reported on the console, and in the result for the box to announce. */
    static SettingsFile.Loaded settings(Arguments arguments, Console console) {
        SettingsFile.Loaded loaded = new SettingsFile().load(home(arguments), System.getenv());
        loaded.problem().ifPresent(console::warn);
        return loaded;
    }

    static String personName(Arguments arguments, Settings settings) {
        return arguments.text("person").orElse(settings.person());
    }

    /** Opens the person's files for writing. The caller closes them. */
    static PersonStore person(Arguments arguments, Settings settings) throws IOException {
        return home(arguments).open(personName(arguments, settings));
    }
}
