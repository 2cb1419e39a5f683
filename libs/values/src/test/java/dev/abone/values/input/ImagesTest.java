package dev.abone.values.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK writes the pictures. */
class ImagesTest {

    private static String picture(String format, int width, int height) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, file);
        return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(file.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void eachSideMayHave2000Pixels(String format) throws IOException {
        for (String fits : new String[] {picture(format, 2000, 3), picture(format, 3, 2000)}) {
            assertThat(Images.given("logo", fits)).isEqualTo(fits);
        }
        for (String large : new String[] {picture(format, 2001, 3), picture(format, 3, 2001)}) {
            assertThatThrownBy(() -> Images.given("logo", large)).hasMessageContaining("2000 pixels");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aFileThatEndsBeforeItsSizeIsRefused(String format) throws IOException {
        String whole = picture(format, 8, 8);
        String cut = whole.substring(0, whole.indexOf(',') + 17);

        assertThatThrownBy(() -> Images.given("logo", cut)).hasMessageContaining("must be a picture");
    }
}
