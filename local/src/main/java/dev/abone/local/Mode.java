package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A data folder remembers its mode, so that play money and real money never share books. */
enum Mode {
    LIVE,
    SANDBOX,
    DEMO;

    /** Checks the folder against this mode, and tells whether the folder is new. */
    boolean settleOn(DataFolder folder) throws IOException {
        Path file = folder.root().resolve("mode");
        if (!Files.exists(file)) {
            // Until it is filled, a demo's folder says so: a second filling would double what the first had made.
            Files.writeString(file, this == DEMO ? "unfinished demo" : word());
            return true;
        }
        String kept = Files.readString(file).strip();
        if (kept.equals("unfinished demo")) {
            throw new LaunchFailure(folder.root()
                    + " holds a demo that was cut off while it was being filled. Delete that folder and start again.");
        }
        if (kept.equals(LIVE.word()) && this != LIVE) {
            throw new LaunchFailure(
                    folder.root() + " holds real billing. Give a sandbox another folder with --data DIR.");
        }
        if (!kept.equals(LIVE.word()) && this == LIVE) {
            throw new LaunchFailure(folder.root()
                    + " holds a sandbox. Add --sandbox, or give real billing another folder with --data DIR.");
        }
        return false;
    }

    void remember(DataFolder folder) throws IOException {
        Files.writeString(folder.root().resolve("mode"), word());
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
