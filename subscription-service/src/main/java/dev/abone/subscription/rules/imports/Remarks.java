package dev.abone.subscription.rules.imports;

import dev.abone.sheets.Remark;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Errors and warnings as they are found. Past a limit they are only counted. */
public final class Remarks {
    static final int MOST = 5_000;

    private final Set<Remark> errors;
    private final Set<Remark> warnings;
    private int errorCount;

    public Remarks(List<Remark> errors, int errorCount, List<Remark> warnings) {
        this.errors = new LinkedHashSet<>(errors);
        this.errorCount = errorCount;
        this.warnings = new LinkedHashSet<>(warnings);
    }

    public void error(Remark error) {
        if (errors.size() >= MOST || errors.add(error)) {
            errorCount++;
        }
    }

    void warn(Remark warning) {
        if (warnings.size() < MOST) {
            warnings.add(warning);
        }
    }

    public List<Remark> errors() {
        return List.copyOf(errors);
    }

    public int errorCount() {
        return errorCount;
    }

    public List<Remark> warnings() {
        return List.copyOf(warnings);
    }
}
