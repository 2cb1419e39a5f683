package dev.abone.payment.rules.matching;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.input.Ibans;
import dev.abone.values.text.TextFolding;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a line's text may say of who paid what.
 *
 * @param ibans those that are not said to be the recipient's
 * @param senderIbans those of them that are said to be the sender's
 * @param months those that it gives in digits, as 3/2027
 */
public record Clues(
        List<Mention> invoiceNumbers,
        List<Mention> accountNumbers,
        List<Mention> taxNumbers,
        Set<String> ibans,
        Set<String> senderIbans,
        Set<Month> months,
        List<String> words) {
    static final int MOST_WORDS = 120;

    private static final Pattern IBAN = Pattern.compile(
            "(?:\\b(?:(gonderen|gond|amir)|(alici|lehdar))(?:\\W{0,3}(?:hesap|hesabi|iban|no)){0,3}\\W{0,3})?"
                    + "(tr\\d\\d(?: ?[0-9a-z]){22}|\\b[a-z]{2}\\d\\d[0-9a-z]{11,30}\\b)");
    private static final Pattern NUMBER = Pattern.compile(
            "((?:inv|\\bfat\\w{0,5}?|\\bft)(?:\\W{0,2}no)?[\\W_]{0,3}|\\b)(20\\d\\d[01]\\d)([\\W_]{0,3})(\\d{1,7})(?!\\d)");
    private static final Pattern DATE_OR_AMOUNT = Pattern.compile(
            "(?<![-\\w])(?:\\d\\d?([-./])\\d\\d?\\1(?:\\d{4}|\\d\\d)|20\\d\\d-\\d\\d-\\d\\d|\\d\\d?(?::\\d\\d){1,2}|[\\d.]{1,15},\\d\\d)\\b");
    private static final Pattern MONTH = Pattern.compile("(?<![-\\w])(0?[1-9]|1[0-2])[./]20[1-4]\\d\\b");
    private static final int DIGITS = 6;
    /** Takes the place of what has been read, so that its neighbours do not join. */
    private static final String GAP = " | ";

    public static Clues of(BankLine line) {
        String text = TextFolding.plain(requireNonNullElse(line.payerName(), "") + GAP + line.text());
        Set<String> ibans = new TreeSet<>();
        Set<String> senderIbans = new TreeSet<>();
        if (line.payerIban() != null) {
            (line.ibanSideUnknown() ? ibans : senderIbans).add(line.payerIban());
        }
        IBAN.matcher(text)
                .results()
                .filter(found -> found.group(2) == null && Ibans.isValid(found.group(3)))
                .forEach(found ->
                        (found.group(1) == null ? ibans : senderIbans).add(Ibans.given("iban", found.group(3))));
        ibans.addAll(senderIbans);

        String withoutIbans = IBAN.matcher(text)
                .replaceAll(found -> (found.group(3).startsWith("tr") || Ibans.isValid(found.group(3))) ? GAP : "$0");
        List<Mention> numbers = NUMBER.matcher(
                        withoutIbans + GAP + TextFolding.plain(requireNonNullElse(line.reference(), "")))
                .results()
                .filter(Clues::isInvoiceNumber)
                .map(Clues::invoiceNumber)
                .toList();
        String rest = DATE_OR_AMOUNT
                .matcher(NUMBER.matcher(withoutIbans)
                        .replaceAll(found ->
                                (isInvoiceNumber(found) && invoiceNumber(found).telling()) ? GAP : "$0"))
                .replaceAll(GAP);
        NumbersInText codes = new NumbersInText(rest, line);
        return new Clues(
                numbers,
                codes.accountNumbers(),
                codes.taxNumbers(),
                ibans,
                senderIbans,
                MONTH.matcher(rest)
                        .results()
                        .map(found -> Month.of(Integer.parseInt(found.group(1))))
                        .collect(toSet()),
                TextFolding.words(rest).stream().limit(MOST_WORDS).toList());
    }

    /** The IBAN that is said to be the sender's, or else the only one in the text that is not the business's own. */
    public Optional<String> payersIban(BankLine line, Set<String> own) {
        List<String> left = (senderIbans.isEmpty() ? ibans : senderIbans)
                .stream()
                        .filter(iban ->
                                !own.contains(iban) && !(line.ibanSideUnknown() && iban.equals(line.payerIban())))
                        .toList();
        return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
    }

    /** Its words, less those of the customer's name: Eylül is a name as well as a month. */
    Stream<String> wordsBeside(String customerName) {
        List<String> name = TextFolding.words(customerName);
        return words.stream().filter(word -> !name.contains(word));
    }

    Set<Month> monthsBeside(String customerName) {
        return Stream.concat(months.stream(), wordsBeside(customerName).flatMap(word -> BankWords.month(word).stream()))
                .collect(toSet());
    }

    /** Its words that may be a name, or none if there are too few for one. */
    Set<String> sender() {
        Set<String> naming = BankWords.naming(words);
        return naming.size() > 1 ? naming : Set.of();
    }

    private static boolean isInvoiceNumber(MatchResult found) {
        return found.group(4).length() >= DIGITS || !found.group(1).isEmpty();
    }

    /** Twelve bare digits may be the bank's reference. Too few may have lost their zeros, or been cut short by the bank. */
    private static Mention invoiceNumber(MatchResult found) {
        String digits = found.group(4);
        return new Mention(
                "INV-" + found.group(2) + "-" + "0".repeat(Math.max(0, DIGITS - digits.length())) + digits,
                found.group(),
                digits.length() >= DIGITS
                        && (!found.group(1).isEmpty() || found.group(3).equals("-")),
                found.start());
    }
}
