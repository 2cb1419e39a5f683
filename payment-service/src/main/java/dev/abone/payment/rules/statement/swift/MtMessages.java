package dev.abone.payment.rules.statement.swift;

import dev.abone.payment.rules.statement.file.AccountReports;
import java.util.ArrayList;
import java.util.List;

/** Tells where one SWIFT message ends and the next begins by the order of their fields, as many files have no marks between. */
final class MtMessages {
    /** In their order in a message. */
    private enum Part {
        /** What may stand anywhere, or is not read. */
        OTHER,
        REFERENCE,
        ACCOUNT,
        FLOOR,
        OPENING,
        ENTRIES,
        END;

        static Part of(MtField field) {
            return switch (field.tag().substring(0, 2)) {
                case "20" -> REFERENCE;
                case "25" -> ACCOUNT;
                case "34" -> FLOOR;
                case "60" -> OPENING;
                case "61" -> ENTRIES;
                case "62", "90" -> END;
                default -> OTHER;
            };
        }

        boolean mayFollow(Part reached) {
            return this == reached ? (this == FLOOR || this == ENTRIES || this == END) : compareTo(reached) > 0;
        }
    }

    private MtMessages() {}

    static List<List<MtField>> of(List<MtField> fields) {
        List<List<MtField>> messages = new ArrayList<>();
        Part reached = Part.OTHER;
        int start = 0;
        for (int i = 0; i < fields.size(); i++) {
            Part part = Part.of(fields.get(i));
            if (part == Part.OTHER) {
                continue;
            }
            if (!part.mayFollow(reached)) {
                messages.add(fields.subList(start, i));
                start = i;
            }
            reached = part;
        }
        messages.add(fields.subList(start, fields.size()));
        AccountReports.requireFew(messages.size(), "statements");
        return messages;
    }
}
