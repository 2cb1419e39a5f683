package dev.abone.payment.features.charge;

import static java.util.stream.Collectors.toMap;

import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import io.netty.util.NetUtil;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The Turkish providers want the buyer's public IP address with every payment, also where no browser is behind it. */
@Singleton
public class BuyerAddresses {
    private static final Set<ProviderName> WANT_ONE = Set.of(ProviderName.IYZICO, ProviderName.PAYTR);
    private static final String LAST_SEEN = """
            select distinct on (customer_id) customer_id, browser_address from checkout
            where customer_id = any($1) and browser_address is not null order by customer_id, id desc""";

    record Seen(UUID customerId, String browserAddress) {}

    private final CheckoutSettings settings;

    BuyerAddresses(CheckoutSettings settings) {
        this.settings = settings;
    }

    /** Keeps a browser's address for the customer's later charges, and gives the one to tell the provider now. */
    public Uni<String> ofBrowser(Sql sql, UUID checkoutId, String address) {
        return isPublic(address)
                ? sql.execute("update checkout set browser_address = $2 where id = $1", checkoutId, address)
                        .replaceWith(address)
                : Unis.of(settings.serverAddress().orElse(address));
    }

    public String ofServer() {
        return settings.serverAddress().orElse("127.0.0.1");
    }

    /** The calls, each with the address of its customer's last checkout where there is one. */
    Uni<List<ChargeCall>> given(Sql sql, ProviderName provider, List<ChargeCall> calls) {
        if (!WANT_ONE.contains(provider)) {
            return Unis.of(calls);
        }
        return sql.query(
                        Seen.class,
                        LAST_SEEN,
                        calls.stream().map(call -> call.buyer().id()).toList())
                .map(seen -> seen.stream().collect(toMap(Seen::customerId, Seen::browserAddress)))
                .map(known -> calls.stream()
                        .map(call -> call.withBuyerAddress(
                                known.getOrDefault(call.buyer().id(), call.buyerAddress())))
                        .toList());
    }

    static boolean isPublic(String address) {
        InetAddress parsed = NetUtil.createInetAddressFromIpAddressString(address);
        return parsed != null
                && !parsed.isLoopbackAddress()
                && !parsed.isSiteLocalAddress()
                && !parsed.isLinkLocalAddress()
                && !parsed.isAnyLocalAddress()
                && !address.matches("(?i)f[cd]\\p{XDigit}{2}:.*");
    }
}
