package dev.abone.runtime.privacy;

import java.util.List;
import java.util.stream.Stream;

/**
 * One table's rows about a customer, and what erasure does to them. In its SQL, {@code $1} is the customer's id.
 *
 * @param withheld columns that no export shows: secrets, files and the business's own costs
 */
public record PersonalDataSource(String table, String condition, List<String> withheld, List<String> erasure) {

    /** Rows with a {@code customer_id}, which erasure leaves as they are. */
    public static PersonalDataSource of(String table) {
        return of(table, "customer_id = $1");
    }

    public static PersonalDataSource of(String table, String condition) {
        return new PersonalDataSource(table, condition, List.of(), List.of());
    }

    public PersonalDataSource withholding(String... columns) {
        return new PersonalDataSource(table, condition, List.of(columns), erasure);
    }

    public PersonalDataSource deleted() {
        return deletedWhere("true");
    }

    public PersonalDataSource deletedWhere(String which) {
        return then("delete from %s t where (%s) and (%s)".formatted(table, condition, which));
    }

    public PersonalDataSource blanked(String assignments) {
        return blankedWhere(condition, assignments);
    }

    /** For rows that are about others too, and so are blanked but not exported. */
    public PersonalDataSource blankedWhere(String which, String assignments) {
        return then("update %s t set %s where %s".formatted(table, assignments, which));
    }

    private PersonalDataSource then(String statement) {
        return new PersonalDataSource(
                table,
                condition,
                withheld,
                Stream.concat(erasure.stream(), Stream.of(statement)).toList());
    }
}
