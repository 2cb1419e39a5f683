package dev.abone.dunning.features.cases;

import dev.abone.runtime.reconcile.Facts;
import jakarta.inject.Singleton;
import java.util.Map;

@Singleton
class DunningFacts implements Facts {
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "cases",
                "select id, concat_ws(' ', 'open for', balance, currency) as fact from dunning_case where status = 'open'");
    }
}
