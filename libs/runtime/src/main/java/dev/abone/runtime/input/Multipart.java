package dev.abone.runtime.input;

import dev.abone.values.problem.Problem;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file as a browser's form sends it. */
final class Multipart {
    private Multipart() {}

    /** The form's one file. A body that is no multipart form is the file itself. */
    static byte[] fileOf(byte[] body, @Nullable String contentType) throws IOException {
        if (contentType == null || !contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            return body;
        }
        if (!contentType.toLowerCase(Locale.ROOT).contains("boundary=")) {
            throw Problem.unreadable("The multipart form's Content-Type names no boundary.");
        }
        FullHttpRequest request =
                new DefaultFullHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, "/", Unpooled.wrappedBuffer(body));
        request.headers().set("Content-Type", contentType);
        try {
            HttpPostMultipartRequestDecoder form =
                    new HttpPostMultipartRequestDecoder(new DefaultHttpDataFactory(false), request);
            try {
                List<InterfaceHttpData> parts = form.getBodyHttpDatas();
                if (parts.size() != 1 || !(parts.get(0) instanceof FileUpload file) || !file.isCompleted()) {
                    throw Problem.invalid("file", "must be the form's only part, and whole");
                }
                return file.get();
            } finally {
                form.destroy();
            }
        } catch (Problem refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            // The decoder has no one exception for a broken form.

            throw Problem.unreadable("The multipart form cannot be read.");
        }
    }
}
