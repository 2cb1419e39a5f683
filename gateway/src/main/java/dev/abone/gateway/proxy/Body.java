package dev.abone.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request's body. Its last piece is in memory, and for most that is all. The rest is in a file without a name. */
final class Body {
    static final int PIECE_BYTES = 64 * 1024;

    private final FileSystem files;
    private final SharedCapacity.Share disk;
    private @Nullable Future<AsyncFile> file;
    private long filed;
    private Buffer last = Buffer.buffer();

    Body(FileSystem files, SharedCapacity.Share disk) {
        this.files = files;
        this.disk = disk;
    }

    long length() {
        return filed + last.length();
    }

    /** Add no more until the future is complete. */
    Future<Void> add(Buffer chunk) {
        if (last.length() < PIECE_BYTES || chunk.length() == 0) {
            last.appendBuffer(chunk);
            return Future.succeededFuture();
        }
        Buffer piece = last;
        long position = filed;
        last = Buffer.buffer().appendBuffer(chunk);
        filed += piece.length();
        disk.take(piece.length());
        return file().compose(open -> open.write(piece, position));
    }

    void markWhole() {
        disk.keep();
    }

    /** Gives the reader every piece but the last, each when it is done with the one before. The result is the last piece. */
    Future<Buffer> read(Function<Buffer, Future<Void>> reader) {
        Promise<Buffer> done = Promise.promise();
        readFrom(0, reader, done);
        return done.future();
    }

    private void readFrom(long position, Function<Buffer, Future<Void>> reader, Promise<Buffer> done) {
        if (position == filed) {
            done.complete(last);
            return;
        }
        int size = (int) Math.min(PIECE_BYTES, filed - position);
        file().compose(open -> open.read(Buffer.buffer(size), 0, position, size))
                .compose(reader)
                .onComplete(unused -> readFrom(position + size, reader, done), done::fail);
    }

    void discard() {
        disk.giveBack();
        if (file != null) {
            file.onSuccess(AsyncFile::close);
        }
        file = Future.failedFuture("The body has been discarded");
    }

    private Future<AsyncFile> file() {
        if (file == null) {
            file = files.createTempFile("abone-body-", "")
                    .compose(path -> files.open(path, new OpenOptions().setDeleteOnClose(true)));
        }
        return file;
    }
}
