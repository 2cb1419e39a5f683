package dev.abone.subscription.model.billing;

import static java.util.stream.Collectors.joining;

import dev.abone.values.problem.Problem;
import java.util.List;

public record Policies(List<Policy> all) {
    public Policy named(String code) {
        return all.stream()
                .filter(policy -> policy.code().equals(code))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "dunning_policy",
                        all.stream().map(Policy::code).collect(joining(", ", "must be one of: ", ""))));
    }
}
