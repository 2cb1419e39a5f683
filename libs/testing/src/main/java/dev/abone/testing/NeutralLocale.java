package dev.abone.testing;

import io.quarkus.test.junit.callback.QuarkusTestAfterEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestBeforeEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestMethodContext;
import java.util.Locale;

/** Lifts the tests' Turkish locale during each {@code @QuarkusTest}. Under it, REST Assured throws on every answer that is no success. */
public final class NeutralLocale implements QuarkusTestBeforeEachCallback, QuarkusTestAfterEachCallback {
    private static final Locale OF_OTHER_TESTS = Locale.getDefault();

    @Override
    public void beforeEach(QuarkusTestMethodContext test) {
        Locale.setDefault(Locale.ROOT);
    }

    @Override
    public void afterEach(QuarkusTestMethodContext test) {
        Locale.setDefault(OF_OTHER_TESTS);
    }
}
