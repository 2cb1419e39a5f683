package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(
        name = "abone",
        description = "Runs Abone on one machine.",
        subcommands = {
            UpCommand.class,
            TokenCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetPasswordCommand.class,
            CheckProviderCommand.class,
            SecretsCommand.class
        })
public final class Abone {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(commands().execute(args));
    }

    static CommandLine commands() {
        CommandLine commands = new CommandLine(new Abone());
        if (Files.exists(home().resolve("mvnw"))) {
            commands.addSubcommand(new TestEntry());
        }
        return commands.setExecutionExceptionHandler(Abone::report);
    }

    /** For the help alone. A checkout's script runs the tests itself, as their build replaces the launcher's jar. */
    @Command(name = "test", description = "Runs all checks and tests. Further arguments go to Maven.")
    private static final class TestEntry {}

    private static int report(Exception failure, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (failure instanceof LaunchFailure) {
            command.getErr().println("abone: " + failure.getMessage());
        } else if (failure instanceof IOException) {
            command.getErr().println("abone: " + failure);
        } else {
            throw failure;
        }
        return 1;
    }

    /** The checkout or the unpacked archive, where the built services are. */
    static Path home() {
        return Path.of(System.getProperty("abone.home", ".")).toAbsolutePath().normalize();
    }
}
