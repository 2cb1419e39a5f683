package dev.abone.contracts.peer;

import org.jspecify.annotations.Nullable;

/** What a message needs of the invoice service: the company's name, and a document's PDF in Base64. */
public record MailParts(String company, @Nullable String pdf) {}
