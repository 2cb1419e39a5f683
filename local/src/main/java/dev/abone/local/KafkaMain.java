package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;

/** The broker's process. It formats a new log folder itself, which saves starting a JVM for that. */
public final class KafkaMain {
    private KafkaMain() {}

    public static void main(String[] args) throws IOException {
        String config = args[0];
        if (!Files.exists(Path.of(Utils.loadProps(config).getProperty("log.dirs"), "meta.properties"))) {
            int status = StorageTool.execute(
                    new String[] {"format", "--config", config, "--cluster-id=" + Uuid.randomUuid()}, System.out);
            if (status != 0) {
                System.exit(status);
            }
        }
        kafka.Kafka.main(args);
    }
}
