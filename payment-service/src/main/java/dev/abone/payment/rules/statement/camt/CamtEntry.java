package dev.abone.payment.rules.statement.camt;

import static java.util.stream.Collectors.joining;

import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.payment.rules.statement.file.AccountReport;
import dev.abone.payment.rules.statement.file.AccountReports;
import dev.abone.payment.rules.statement.file.Counterparty;
import dev.abone.payment.rules.statement.file.ReportedAccount;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.payment.rules.statement.file.WrappedText;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A booked entry of a camt message. Its mark says how it moved the account, for a reversal too. */
final class CamtEntry {
    private static final int FULL_REMITTANCE_LINE = 140;

    private final StatementFile reading;
    private final CamtElement entry;
    private final AccountReport.Place place;
    private final ReportedAccount account;
    private final String information;
    private final String reference;
    private final boolean reversed;

    CamtEntry(StatementFile reading, CamtElement entry, AccountReport.Place place, ReportedAccount account) {
        this.reading = reading;
        this.entry = entry;
        this.place = place;
        this.account = account;
        information = bounded(String.join(" ", entry.texts("AddtlNtryInf")), "AddtlNtryInf", Limits.URL);
        reference = bounded(entry.text("AcctSvcrRef"), "AcctSvcrRef", Limits.NAME);
        reversed = entry.text("RvslInd").matches("true|1");
    }

    /** @param made the day of the statement, which is all that an entry without dates has */
    List<AccountReport.Line> lines(Optional<LocalDate> made) {
        Money whole = entry.signedAmount();
        Transfer dated = dated(made).amount(whole).account(account.written()).build();
        List<CamtElement> details = entry.all("NtryDtls/TxDtls", "TxDtls");
        AccountReports.requireFew(details.size(), "lines");
        if (details.size() < 2) {
            return List.of(line(dated, whole, details));
        }
        Optional<List<Money>> parts = CamtBatch.parts(whole, entry.isCredit(), details);
        if (parts.isEmpty()) {
            reading.warn(place.remark("is a batch of " + details.size()
                            + " transfers whose amounts are missing or do not add up to it, and stays one line")
                    .message());
            return List.of(line(dated, whole, details));
        }
        return IntStream.range(0, details.size())
                .mapToObj(i -> line(dated, parts.get().get(i), List.of(details.get(i))))
                .toList();
    }

    private TransferBuilder dated(Optional<LocalDate> made) {
        Optional<LocalDate> booked = entry.day("BookgDt");
        if (booked.isPresent()) {
            return TransferBuilder.builder()
                    .date(booked.get())
                    .valueDate(entry.dayIfReadable("ValDt").orElse(null));
        }
        return TransferBuilder.builder().date(entry.day("ValDt").orElseGet(() -> {
            LocalDate day = made.orElseThrow(() -> Problem.invalid(entry.place(), "has no date (BookgDt or ValDt)"));
            reading.warn(place.remark("has no date, and is given the statement's, " + day)
                    .message());
            return day;
        }));
    }

    private AccountReport.Line line(Transfer dated, Money amount, List<CamtElement> details) {
        Optional<CamtElement> only = details.size() == 1 ? Optional.of(details.get(0)) : Optional.empty();
        boolean reversal = reversed
                || only.filter(detail -> !detail.text("RtrInf").isEmpty()).isPresent();
        Counterparty party = only.map(detail -> counterparty(detail, amount.signum() >= 0, reversal))
                .orElse(Counterparty.UNKNOWN);
        String banks = reference.isEmpty()
                ? only.map(detail -> detail.text("Refs/AcctSvcrRef")).orElse("")
                : reference;
        Transfer transfer = TransferBuilder.builder(dated)
                .amount(amount)
                .reversal(reversal)
                .text(text(details))
                .payerName(party.name())
                .payerIban(account.unlessOwn(party.iban()))
                .reference(banks)
                .build();
        return new AccountReport.Line(place, transfer, !banks.isEmpty());
    }

    private String text(List<CamtElement> details) {
        Stream<String> remittances = details.stream()
                .flatMap(detail -> Stream.concat(
                        Stream.of(WrappedText.joined(detail.texts("RmtInf/Ustrd"), FULL_REMITTANCE_LINE)),
                        detail.texts("RmtInf/Strd/CdtrRefInf/Ref", "Refs/EndToEndId", "AddtlTxInf").stream()));
        Stream<String> documents = details.stream()
                .flatMap(detail -> detail.texts("RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Strd/AddtlRmtInf").stream());
        return Stream.of(remittances, Stream.of(information), documents)
                .flatMap(texts -> texts)
                .filter(text -> !text.strip().equals("NOTPROVIDED"))
                .collect(joining(" "));
    }

    /** In a reversal the parties keep the roles that they had in the payment. Not every bank holds to that. */
    private Counterparty counterparty(CamtElement detail, boolean credit, boolean reversal) {
        Counterparty payer = party(detail, "RltdPties/Dbtr");
        Counterparty payee = party(detail, "RltdPties/Cdtr");
        if (!reversal) {
            return credit ? payer : payee;
        }
        return (credit ? Stream.of(payee, payer) : Stream.of(payer, payee))
                .filter(party -> !party.equals(Counterparty.UNKNOWN) && !account.has(party.iban()))
                .findFirst()
                .orElse(Counterparty.UNKNOWN);
    }

    private static Counterparty party(CamtElement detail, String role) {
        return new Counterparty(detail.text(role + "/Nm", role + "/Pty/Nm"), detail.text(role + "Acct/Id/IBAN"));
    }

    /** Every transfer of a batch repeats it, so its length is paid for many times. */
    private String bounded(String text, String name, int longest) {
        if (text.length() > longest) {
            throw Problem.invalid(entry.place() + ", " + name, "has more than " + longest + " characters");
        }
        return text;
    }
}
