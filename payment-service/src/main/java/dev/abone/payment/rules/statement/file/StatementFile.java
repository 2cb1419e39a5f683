package dev.abone.payment.rules.statement.file;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.sheets.Remark;
import dev.abone.values.digest.Digests;
import dev.abone.values.input.CardNumbers;
import dev.abone.values.input.Ibans;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A file's transfers, as they are read. */
public final class StatementFile {
    public static final int MOST_LINES = 20_000;

    private static final int MOST_WARNINGS = 100;

    private final BankStatement.Format format;
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Remark> skipped = new ArrayList<>();
    private final Set<String> ownIbans = new TreeSet<>();

    public StatementFile(BankStatement.Format format) {
        this.format = format;
    }

    public void add(Transfer transfer) {
        if (transfers.size() == MOST_LINES) {
            throw Problem.invalid("file", "has more than " + MOST_LINES + " lines: export a shorter time");
        }
        transfers.add(transfer);
    }

    /** A row or an entry that is no line, and why. */
    public void skip(Remark reason) {
        skipped.add(reason);
    }

    /** An account that the file is a statement of. What is no IBAN is passed over. */
    public void ownAccount(String account) {
        if (Ibans.isValid(account)) {
            ownIbans.add(Ibans.given("iban", account));
        }
    }

    public void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(CardNumbers.masked(warning));
        }
    }

    /** For the statement whose transfers begin at {@code first}. */
    void checkBalance(int statement, Money opening, Money closing, int first) {
        List<Transfer> own = transfers.subList(first, transfers.size());
        if (!closing.currency().equals(opening.currency())
                || own.stream()
                        .anyMatch(transfer -> !transfer.amount().currency().equals(opening.currency()))) {
            warn("Statement " + statement + " does not balance: it mixes currencies.");
            return;
        }
        Money reached = opening.plus(Money.sum(opening.currency(), own, Transfer::amount));
        if (!reached.equals(closing)) {
            warn("Statement " + statement + " does not balance: its entries lead from " + opening + " to " + reached
                    + ", and it closes at " + closing + ".");
        }
    }

    /** Each transfer's fingerprint. Those that are alike are counted, so the second of two is not taken for the first. */
    public List<String> fingerprints() {
        Map<String, Integer> counts = new HashMap<>();
        return transfers.stream()
                .map(Transfer::likeness)
                .map(likeness -> Digests.sha256(likeness + "|" + counts.merge(likeness, 1, Integer::sum)))
                .toList();
    }

    public BankStatement.Format format() {
        return format;
    }

    public List<Transfer> transfers() {
        return transfers;
    }

    public List<Remark> skipped() {
        return List.copyOf(skipped);
    }

    public Set<String> ownIbans() {
        return Set.copyOf(ownIbans);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
