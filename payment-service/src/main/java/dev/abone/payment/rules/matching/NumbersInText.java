package dev.abone.payment.rules.matching;

import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.text.TextFolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds what may be account and tax numbers in a plain text, and judges by the words around each whether it can be chance. */
final class NumbersInText {
    private static final String NO = "(?:\\W{0,3}(?:no|nu|nr|numara\\w*|kod\\w*|number|id))?\\W{0,4}$";
    private static final Pattern OURS = Pattern.compile(
            "(?<!(?:gonderen|gond|alici|karsi|amir|lehdar)\\W{1,2})\\b(?:abone\\w*|hesap|musteri|cari|sozlesme|account|customer)"
                    + NO);
    private static final Pattern OURS_AFTER = Pattern.compile("\\W{0,2}(?:no\\W?lu|numarali) (?:abone|sozlesme)");
    private static final Pattern THE_BANKS = Pattern.compile(
            "\\b(?:ref\\w*|sorgu|dekont|fis|islem|sira|provizyon|sube|tel|telefon|gsm|pk|daire|blok|kat)" + NO);
    private static final Pattern MONTH_OR_YEAR =
            Pattern.compile("(?:[01]?\\d\\W?)?20[1-4]\\d|20[1-4]\\d\\W?[01]?\\d|[a-z]+ 20[1-4]\\d");
    private static final Pattern GLUED_LABEL = Pattern.compile("\\b(abone|hesap|no|vkn|tckn|tc)(?=\\d)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern JOINT = Pattern.compile(" ?[-./_ ] ?");
    private static final Pattern KEY = Pattern.compile("(?=.*\\d)[a-z0-9]{3,24}");
    private static final Pattern LETTERED = Pattern.compile("(?=.*[a-z])(?:\\D*\\d){3}.*");
    private static final Pattern TAX_NUMBER = Pattern.compile("\\d{10,11}");
    private static final Pattern GOES_ON = Pattern.compile("-\\d");
    private static final int LABEL_WITHIN = 32;
    private static final int WORDS_IN_A_KEY = 4;

    private final String text;
    private final Set<String> referenceWords;
    private final String wholeAmount;

    /** {@code text} has been rid of IBANs, invoice numbers, dates and amounts with decimals. */
    NumbersInText(String text, BankLine line) {
        this.text = GLUED_LABEL.matcher(text).replaceAll("$1 ");
        this.referenceWords = Set.copyOf(TextFolding.words(requireNonNullElse(line.reference(), "")));
        this.wholeAmount = line.amount().amount().toBigInteger().toString();
    }

    List<Mention> accountNumbers() {
        List<MatchResult> words = words();
        List<Mention> found = new ArrayList<>();
        for (int first = 0; first < words.size(); first++) {
            StringBuilder key = new StringBuilder();
            for (int last = first; last < Math.min(words.size(), first + WORDS_IN_A_KEY); last++) {
                MatchResult word = words.get(last);
                if (last > first
                        && !is(JOINT, text.substring(words.get(last - 1).end(), word.start()))) {
                    break;
                }
                if (is(KEY, key.append(word.group()))) {
                    accountNumber(key.toString(), words.get(first).start(), word.end())
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** So many digits are not chance, unless they are said to be something else. */
    List<Mention> taxNumbers() {
        return words().stream()
                .filter(word -> is(TAX_NUMBER, word.group()))
                .map(word ->
                        new Mention(word.group(), word.group(), !isTheBanks(word.group(), word.start()), word.start()))
                .toList();
    }

    /** Unlabelled, a month, a year or the line's amount is no account number at all, and other bare digits are a weak one. */
    private Optional<Mention> accountNumber(String key, int start, int end) {
        String written = text.substring(start, end);
        boolean labelled = follows(OURS, start) || precedes(OURS_AFTER, end);
        if (!labelled && (key.equals(wholeAmount) || is(MONTH_OR_YEAR, written))) {
            return Optional.empty();
        }
        // "A 101" is also an address or a shop, and "K-1001-2" is not "K-1001".
        boolean coded = is(LETTERED, key) && (key.length() > 4 || written.indexOf(' ') < 0) && !isTheBanks(key, start);
        return Optional.of(new Mention(key, written, (labelled || coded) && !precedes(GOES_ON, end), start));
    }

    private boolean isTheBanks(String key, int start) {
        return referenceWords.contains(key) || follows(THE_BANKS, start);
    }

    private boolean follows(Pattern label, int start) {
        return label.matcher(text)
                .region(Math.max(0, start - LABEL_WITHIN), start)
                .useTransparentBounds(true)
                .find();
    }

    private boolean precedes(Pattern pattern, int end) {
        return pattern.matcher(text).region(end, text.length()).lookingAt();
    }

    private List<MatchResult> words() {
        return WORD.matcher(text).results().limit(Clues.MOST_WORDS).toList();
    }

    private static boolean is(Pattern pattern, CharSequence text) {
        return pattern.matcher(text).matches();
    }
}
