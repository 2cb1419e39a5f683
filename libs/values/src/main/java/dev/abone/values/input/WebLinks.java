package dev.abone.values.input;

import dev.abone.values.problem.Problem;
import java.net.URI;
import java.net.URISyntaxException;

public final class WebLinks {
    private WebLinks() {}

    /** Only what a browser can safely be sent to: no script, and no host hidden behind a user's name. */
    public static URI given(String field, String url) {
        try {
            URI link = new URI(url.strip());
            if (String.valueOf(link.getScheme()).matches("(?i)https?")
                    && link.getHost() != null
                    && link.getUserInfo() == null) {
                return link;
            }
        } catch (URISyntaxException e) {
            throw Problem.invalid(field, "is not a valid URL");
        }
        throw Problem.invalid(field, "must be an http or https URL, with a host and no user name");
    }
}
