package org.lumikey.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The entry point of {@code lumikey}. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        Console console = new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), onTerminal());
        System.exit(new Dispatcher(commands(), console).run(args));
    }

    static List<Command> commands() {
        return List.of(
                new DemoCommand(),
                new RunCommand(),
                new CalibrateCommand(),
                new SimulateCommand(),
                new DecodeCommand(),
                new BenchmarkCommand(),
                new InspectCommand(),
                new FlickerCommand(),
                new DoctorCommand(),
                new SetupCommand(),
                new GazeCommand(),
                new ProfileCommand(),
                new SettingsCommand());
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    @SuppressWarnings("SystemConsoleNull") // Null means no terminal on Java 17 to 21, and again from 25.
    private static boolean onTerminal() {
        return System.console() != null && !"dumb".equals(System.getenv("TERM"));
    }
}
