package dev.abone.runtime.start;

import dev.abone.contracts.system.Service;
import dev.abone.runtime.config.BundledFiles;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Starts a service, unless its settings are lacking. Then it names every fault at once, before it touches anything. */
@QuarkusMain
public final class Main {
    /** EX_CONFIG of sysexits.h. */
    private static final int BAD_SETTINGS = 78;

    private Main() {}

    public static void main(String[] args) throws IOException {
        Service service = service();
        Environment environment = new Environment(System.getenv());
        List<String> faults = Preflight.faults(service, environment);
        if (!faults.isEmpty()) {
            System.err.println("Abone's " + service.code() + " service cannot start:");
            faults.forEach(fault -> System.err.println("  " + fault));
            System.exit(BAD_SETTINGS);
        }
        ImpliedSettings.of(environment).forEach(System::setProperty);
        Quarkus.run(args);
    }

    private static Service service() throws IOException {
        Properties own = new Properties();
        own.load(new StringReader(BundledFiles.text("application.properties")));
        return Service.valueOf(own.getProperty("abone.service", "").toUpperCase(Locale.ROOT));
    }
}
