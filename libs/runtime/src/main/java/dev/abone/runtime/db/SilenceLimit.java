package dev.abone.runtime.db;

import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.timeout.ReadTimeoutHandler;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Closes a connection that has received nothing for a time, which fails its queries and frees its place in the pool. The driver's own
 * idle timeout will not do: it says goodbye and then waits for the server to close, as a dead one never does.
 */
final class SilenceLimit extends ReadTimeoutHandler {
    private SilenceLimit(Duration limit) {
        super(limit.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** For a pool's connect handler, which hands the new connection over by closing it. */
    static void watch(SqlConnection connection, Duration limit) {
        SocketConnectionBase underlying = (SocketConnectionBase)
                ((SqlConnectionInternal) connection).unwrap().unwrap();
        underlying.socket().channelHandlerContext().pipeline().addFirst(new SilenceLimit(limit));
        connection.close();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The driver hears of the closing, and tells those who wait.
    protected void readTimedOut(ChannelHandlerContext context) {
        context.close();
    }
}
