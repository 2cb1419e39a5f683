package dev.abone.dunning.rules.webhook;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;

/** Which addresses belong to the public internet. */
public final class PublicAddresses {
    private static final List<IPAddress> GLOBAL = ranges("0.0.0.0/0", "2000::/3");
    /** Private, shared, loopback, link-local and reserved ranges, and those that wrap an IPv4 address. */
    private static final List<IPAddress> EXCEPT = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "224.0.0.0/3",
            "2001::/32",
            "2002::/16");

    private PublicAddresses() {}

    public static boolean isPublic(InetAddress address) {
        IPAddress target = new IPAddressNetwork.IPAddressGenerator().from(address);
        return GLOBAL.stream().anyMatch(range -> range.contains(target))
                && EXCEPT.stream().noneMatch(range -> range.contains(target));
    }

    private static List<IPAddress> ranges(String... ranges) {
        return Arrays.stream(ranges)
                .map(range -> new IPAddressString(range).getAddress())
                .toList();
    }
}
