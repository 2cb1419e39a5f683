package dev.abone.local;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the data is kept. Default: .abone in the checkout.")
    @Nullable
    Path directory;

    DataFolder folder() {
        return new DataFolder((directory == null ? Abone.home().resolve(".abone") : directory)
                .toAbsolutePath()
                .normalize());
    }
}
