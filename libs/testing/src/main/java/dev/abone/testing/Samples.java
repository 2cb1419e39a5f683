package dev.abone.testing;

import dev.abone.contracts.event.CustomerData;
import dev.abone.values.entity.Ids;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Currency;
import javax.imageio.ImageIO;

/** Records as the services that own them would send them. */
public final class Samples {
    private Samples() {}

    /** A new one, with an address of their own. */
    public static CustomerData customer() {
        return new CustomerData(
                Ids.next(),
                1,
                "Işık Market",
                Ids.next() + "@example.com",
                null,
                "TR",
                null,
                Currency.getInstance("TRY"),
                "tr-TR",
                null,
                null,
                null,
                null,
                null,
                null,
                false,
                false);
    }

    /** A black picture. */
    public static byte[] png(int width, int height) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    public static String pngAsDataUri(int width, int height) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png(width, height));
    }
}
