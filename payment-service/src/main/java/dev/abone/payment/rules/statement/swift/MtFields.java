package dev.abone.payment.rules.statement.swift;

import dev.abone.payment.rules.statement.file.AccountReports;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import java.io.BufferedReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the fields out of SWIFT messages. The library's parser is not used, as most banks have an envelope of their own. */
final class MtFields {
    static final int MOST_ROWS = 20 * StatementFile.MOST_LINES;
    /** Of a line, and of a field with all its lines. The standard allows a field 390. */
    static final int MOST_CHARACTERS = Limits.NOTES;

    private static final Pattern TRANSMISSION_MARKS = Pattern.compile("[\\p{Cntrl}\\ufeff&&[^\\t]]");
    private static final Pattern TAG = Pattern.compile("(?s)(?:.*\\{4:)?\\s*+:(\\d\\d[A-Z]?|NS):(.*)");
    private static final Pattern ENVELOPE = Pattern.compile("(?s)-XXX|-?\\$|(?:-\\s*+)?(?:\\}|\\{[1-5S]:).*");
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile(":[0-5]\\d:[0-5]\\d(?!\\d)");
    private static final Pattern AFTER_AN_ENTRY = Pattern.compile("61|86|62.?|90.");

    private enum State {
        OUTSIDE,
        IN_FIELD,
        /** A lone dash ends a message, but may be in a payer's text too. The next tag tells which it was. */
        AFTER_DASH
    }

    private final List<MtField> fields = new ArrayList<>();
    private final List<String> afterDash = new ArrayList<>();
    private State state = State.OUTSIDE;
    private int row;
    private int entries;
    private int fieldLength;

    private MtFields() {}

    static List<MtField> in(Reader text) {
        MtFields found = new MtFields();
        new BufferedReader(text).lines().forEachOrdered(found::take);
        return found.fields;
    }

    private void take(String raw) {
        if (++row > MOST_ROWS) {
            throw Problem.invalid("file", "has more than " + MOST_ROWS + " lines of text: export a shorter time");
        }
        if (raw.length() > MOST_CHARACTERS) {
            throw Problem.invalid("line " + row, "has more than " + MOST_CHARACTERS + " characters");
        }
        String line = TRANSMISSION_MARKS.matcher(raw).replaceAll("");
        Matcher tag = TAG.matcher(line);
        if (tag.matches() && !continuesATime(line)) {
            begin(tag.group(1));
            append(tag.group(2));
        } else if (ENVELOPE.matcher(line.strip()).matches()) {
            state = State.OUTSIDE;
        } else if (state != State.OUTSIDE && line.strip().equals("-")) {
            state = State.AFTER_DASH;
        } else if (state == State.AFTER_DASH && !line.isBlank()) {
            afterDash.add(line);
        } else if (state == State.IN_FIELD && !line.isBlank()) {
            append(line);
        }
    }

    private void begin(String tag) {
        if (state == State.AFTER_DASH && AFTER_AN_ENTRY.matcher(tag).matches()) {
            afterDash.forEach(this::append);
        }
        afterDash.clear();
        if (tag.equals("61")) {
            AccountReports.requireFew(++entries, "entries");
        }
        fields.add(new MtField(row, tag, new ArrayList<>()));
        fieldLength = 0;
        state = State.IN_FIELD;
    }

    private void append(String line) {
        fieldLength += line.length();
        if (fieldLength > MOST_CHARACTERS) {
            throw Problem.invalid(last().place(), "begins a field of more than " + MOST_CHARACTERS + " characters");
        }
        last().lines().add(line);
    }

    /** A text that is broken after the hour of 16:25:37 goes on with what looks like a tag. */
    private boolean continuesATime(String line) {
        if (state != State.IN_FIELD
                || !last().is("86")
                || !MINUTES_AND_SECONDS.matcher(line).lookingAt()) {
            return false;
        }
        String before = last().lines().get(last().lines().size() - 1);
        return !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
    }

    private MtField last() {
        return fields.get(fields.size() - 1);
    }
}
