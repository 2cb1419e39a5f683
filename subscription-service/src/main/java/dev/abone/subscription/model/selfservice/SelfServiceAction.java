package dev.abone.subscription.model.selfservice;

import dev.abone.values.code.Coded;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Something that a customer either does directly or must ask for. */
@Schema(name = "SelfServiceAction")
public enum SelfServiceAction implements Coded {
    PLAN_CHANGE,
    PAUSE,
    RESUME,
    CANCEL,
    ADD_ON,
    EXTENSION
}
