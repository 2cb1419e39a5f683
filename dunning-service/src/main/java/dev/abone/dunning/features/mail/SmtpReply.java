package dev.abone.dunning.features.mail;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server's refusal of a recipient. Servers put their complaints about the sender there too, under the same reply codes. */
record SmtpReply(int code, String text) {
    private static final Set<Integer> NO_SUCH_MAILBOX = Set.of(550, 551, 553);

    /** RFC 3463's for a mailbox that is unknown, misspelt, moved or disabled, and RFC 7505's for a domain that takes no mail. */
    private static final Set<String> RECIPIENTS_STATUSES =
            Set.of("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1");

    /** 5.0.0 says no more than the reply code does. */
    private static final Pattern STATUS = Pattern.compile("\\d{3}[ -]#?(?!5\\.0\\.0)(\\d\\.\\d{1,3}\\.\\d{1,3})");

    private static final Pattern ADDRESS = Pattern.compile("\\S*@\\S*");

    /** Some servers send no status, and say only in words that the fault is the sender's. */
    private static final Pattern OUR_FAULT = Pattern.compile(
            "sender|sending|relay|auth|log ?in|quota|limit|exceed|too many|spam|block|blacklist|policy|denied|suspend",
            Pattern.CASE_INSENSITIVE);

    /** In doubt it does not, as a message that is kept can still be given up. */
    boolean blamesRecipient() {
        Matcher status = STATUS.matcher(text);
        if (status.lookingAt()) {
            return code / 100 == 5 && RECIPIENTS_STATUSES.contains(status.group(1));
        }
        return NO_SUCH_MAILBOX.contains(code)
                && !OUR_FAULT.matcher(ADDRESS.matcher(text).replaceAll("")).find();
    }
}
