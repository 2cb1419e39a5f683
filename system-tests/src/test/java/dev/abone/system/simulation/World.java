package dev.abone.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Client;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The simulation's dice, its client, and what it knows without asking Abone. */
final class World {
    private static final int REPEATED_PERCENT = 15;

    final Random dice;
    final Client admin;
    /** Those who have not been erased. */
    final List<Party> parties = new ArrayList<>();

    final List<Party> everyone = new ArrayList<>();
    final Map<String, Contract> contracts = new LinkedHashMap<>();
    final List<String> otherSubscriptions = new ArrayList<>();
    final List<String> plans = new ArrayList<>();
    /** In this run's codes and numbers, which must be unique in the installation. */
    final String tag = UUID.randomUUID().toString().replaceAll("\\d", "").replace("-", "") + "s";

    LocalDate today;
    private int serial;

    /** A customer, and the money that staff have said they received from them, less what went back outside the provider. */
    static final class Party {
        final String id;
        /** Not one whose tax or history the model of a contract does not know. */
        final boolean signsContracts;

        final Map<String, BigDecimal> receivedByCurrency = new HashMap<>();

        Party(String id, boolean signsContracts) {
            this.id = id;
            this.signsContracts = signsContracts;
        }

        String path() {
            return "/v1/customers/" + id;
        }
    }

    World(long seed, Client admin, LocalDate today) {
        this.dice = new Random(seed);
        this.admin = admin;
        this.today = today;
    }

    <T> Optional<T> anyOf(List<T> things) {
        return things.isEmpty() ? Optional.empty() : Optional.of(things.get(dice.nextInt(things.size())));
    }

    String oneOf(String... choices) {
        return choices[dice.nextInt(choices.length)];
    }

    BigDecimal amount(int mostLira) {
        return BigDecimal.valueOf(1 + dice.nextInt(mostLira * 100), 2);
    }

    String unique() {
        return tag + ++serial;
    }

    Party admit(String customerId, boolean signsContracts) {
        Party party = new Party(customerId, signsContracts);
        parties.add(party);
        everyone.add(party);
        return party;
    }

    Optional<Party> partyOf(Answer record) {
        return everyone.stream()
                .filter(party -> party.id.equals(record.text("customer_id")))
                .findFirst();
    }

    /** Notes money from the record's customer, in its currency. */
    Answer received(Answer record, String amount) {
        partyOf(record)
                .orElseThrow()
                .receivedByCurrency
                .merge(record.text("currency"), new BigDecimal(amount), BigDecimal::add);
        return record;
    }

    void settle() {
        admin.post("/v1/sandbox/clock", "{date: '%s'}", today).expect(200);
    }

    /** One of the latest rows of a list, of the first customer who has one that fits. */
    Optional<Answer> recent(String list, Predicate<Answer> fits) {
        return IntStream.range(0, 6)
                .boxed()
                .flatMap(tries -> anyOf(parties).stream())
                .flatMap(party ->
                        anyOf(admin.get("/v1/" + list + "?limit=8&customer_id=" + party.id).expect(200).rows().stream()
                                        .filter(fits)
                                        .toList())
                                .stream())
                .findFirst();
    }

    /** Empty where Abone refuses it for its state or its figures. Now and then it is sent again, as after a lost answer. */
    Optional<Answer> attempt(String path, String body, Object... values) {
        Client once = admin.with("Idempotency-Key", unique());
        Answer answer = understood(once.post(path, body, values));
        if (dice.nextInt(100) < REPEATED_PERCENT && answer.status() < 300) {
            assertThat(once.post(path, body, values).expect(answer.status()).json())
                    .as("the repeat of %s", answer.request())
                    .isEqualTo(answer.json());
        }
        return Optional.of(answer).filter(given -> given.status() < 300);
    }

    Answer must(String path, String body, Object... values) {
        return attempt(path, body, values)
                .orElseGet(() -> admin.post(path, body, values).expect(200));
    }

    Optional<Answer> change(String path, String body, Object... values) {
        return Optional.of(understood(admin.patch(path, body, values))).filter(given -> given.status() < 300);
    }

    Optional<Answer> remove(String path) {
        return Optional.of(understood(admin.delete(path))).filter(given -> given.status() < 300);
    }

    private static Answer understood(Answer answer) {
        assertThat(answer.status())
                .as("%s answered %s", answer.request(), answer.body())
                .isIn(200, 201, 204, 409, 422);
        assertThat(answer.body()).doesNotContain("is not a field");
        return answer;
    }
}
