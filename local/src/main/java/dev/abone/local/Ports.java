package dev.abone.local;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Set;

final class Ports {
    static final String HOST = "127.0.0.1";

    /** Below the range that systems give to outgoing connections, which could take a port while its process restarts. */
    private static final int FIRST = 15_000;

    private static final int LAST = 32_000;

    private final Set<Integer> taken = new HashSet<>();

    Ports(int gateway) {
        taken.add(gateway);
    }

    static void requireFree(int port) {
        if (port < 1 || port > 65_535) {
            throw new LaunchFailure("--port must be between 1 and 65535.");
        }
        if (!isFree(port)) {
            throw new LaunchFailure("port " + port + " is not free. Stop what uses it, or choose another with --port.");
        }
    }

    int pick() {
        return new SecureRandom()
                .ints(1_000, FIRST, LAST)
                .filter(port -> taken.add(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new LaunchFailure("no port between " + FIRST + " and " + LAST + " is free."));
    }

    static boolean isListening(int port) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 1_000);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
