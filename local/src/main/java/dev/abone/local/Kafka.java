package dev.abone.local;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A real Kafka broker, which is its own controller. */
record Kafka(DataFolder folder, int port, int controllerPort) {
    static final String NAME = "kafka";

    Program prepare() throws IOException {
        Path data = folder.root().resolve("kafka");
        DataFolder.createPrivate(data);
        String controller = Ports.HOST + ":" + controllerPort;
        Properties config = new Properties();
        config.setProperty("process.roles", "broker,controller");
        config.setProperty("node.id", "1");
        config.setProperty("controller.quorum.voters", "1@" + controller);
        config.setProperty("controller.listener.names", "CONTROLLER");
        config.setProperty("listeners", "PLAINTEXT://" + address() + ",CONTROLLER://" + controller);
        config.setProperty("log.dirs", data.toString());
        // With no replica to fall back on, a record must be on disk before the outbox lets go of it.
        config.setProperty("log.flush.interval.messages", "1");
        config.setProperty("auto.create.topics.enable", "false");
        config.setProperty("message.max.bytes", Integer.toString(4 * 1024 * 1024));
        config.setProperty("offsets.topic.replication.factor", "1");
        config.setProperty("offsets.topic.num.partitions", "1");
        config.setProperty("transaction.state.log.replication.factor", "1");
        config.setProperty("transaction.state.log.min.isr", "1");
        config.setProperty("group.initial.rebalance.delay.ms", "0");
        config.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(4 * 1024 * 1024));
        config.setProperty("num.network.threads", "2");
        config.setProperty("num.io.threads", "4");
        Path file = folder.run("kafka.properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            config.store(out, "Written anew by each start");
        }
        List<String> arguments = List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss",
                "-cp",
                System.getProperty("java.class.path"),
                KafkaMain.class.getName(),
                file.toString());
        return Program.java(NAME, arguments, Map.of());
    }

    String address() {
        return Ports.HOST + ":" + port;
    }
}
