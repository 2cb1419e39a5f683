package dev.abone.subscription.model.selfservice;

import dev.abone.contracts.input.Input;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** For each action, whether customers act directly or must ask. */
public record SelfServiceRules(
        UUID id, long version, Way planChange, Way pause, Way resume, Way cancel, Way addOn, Way extension)
        implements Entity {

    @Schema(name = "SelfServiceWay")
    public enum Way implements Coded {
        DIRECT,
        REQUEST
    }

    public record Edit(
            @NotNull Way planChange,
            @NotNull Way pause,
            @NotNull Way resume,
            @NotNull Way cancel,
            @NotNull Way addOn,
            @NotNull Way extension)
            implements Input {}

    public SelfServiceRules edited(Edit e) {
        return new SelfServiceRules(
                id, version, e.planChange(), e.pause(), e.resume(), e.cancel(), e.addOn(), e.extension());
    }

    public Way of(SelfServiceAction action) {
        return switch (action) {
            case PLAN_CHANGE -> planChange;
            case PAUSE -> pause;
            case RESUME -> resume;
            case CANCEL -> cancel;
            case ADD_ON -> addOn;
            case EXTENSION -> extension;
        };
    }
}
