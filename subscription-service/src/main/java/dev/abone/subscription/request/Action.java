package dev.abone.subscription.request;

import dev.abone.common.value.Coded;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Something that a customer either does directly or must ask for. */
@Schema(name = "SelfServiceAction")
public enum Action implements Coded {
    PLAN_CHANGE,
    PAUSE,
    RESUME,
    CANCEL,
    ADD_ON,
    EXTENSION
}
