package dev.abone.invoice.rules.parasut;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** What has become of an e-Fatura since it was issued, by its attributes at Paraşüt. */
public record Delivery(boolean attached, JsonNode attributes) {

    /** What a person must see to. */
    public Optional<String> trouble() {
        if (!attached) {
            return Optional.of("The e-Fatura is no longer attached to its sales invoice.");
        }
        if (text("response_type").equals("rejected")) {
            String note = text("response_note").isBlank() ? "" : " (" + text("response_note") + ")";
            return Optional.of("The buyer rejected the e-Fatura" + note + ". See to it in Paraşüt.");
        }
        return text("status").equals("failed")
                ? Optional.of("The e-Fatura was not delivered. See to it in Paraşüt, then retry.")
                : Optional.empty();
    }

    public boolean hasArrived() {
        return text("status").equals("successful");
    }

    /** One whose scenario is not told is taken to be commercial. */
    public boolean awaitsAnswer() {
        return !text("scenario").equals("basic") && text("response_type").isEmpty();
    }

    private String text(String name) {
        return attributes.path(name).asText("");
    }
}
