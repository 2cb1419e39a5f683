package dev.abone.system.harness;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

public final class Pictures {
    private Pictures() {}

    /** A chequered PNG, as a data URI. */
    public static String png(int width, int height) {
        return chequered("png", BufferedImage.TYPE_BYTE_BINARY, width, height);
    }

    /** @param type one of {@link BufferedImage}'s */
    public static String chequered(String format, int type, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, type);
        IntStream.range(0, width * height)
                .filter(i -> (i % width / 8 + i / width / 8) % 2 == 0)
                .forEach(i -> image.setRGB(i % width, i / width, -1));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(file.toByteArray());
    }
}
