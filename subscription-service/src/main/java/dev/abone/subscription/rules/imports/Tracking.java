package dev.abone.subscription.rules.imports;

import dev.abone.sheets.Cell;
import dev.abone.sheets.Misread;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.values.code.Coded;
import dev.abone.values.text.TextFolding;
import java.util.Arrays;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the column TAKIP TIPI says. */
@Schema(name = "SheetType")
public enum Tracking implements Coded {
    CARD(SubscriptionType.RECURRING_CARD, "kart kredikarti kk card creditcard recurringcard"),
    CASH(SubscriptionType.MANUAL_CASH, "nakit elden cash manualcash"),
    BANK(
            SubscriptionType.MANUAL_BANK,
            "banka havale eft havaleeft efthavale bankahavalesi bank transfer banktransfer wire manualbank"),
    ANNUAL(SubscriptionType.ANNUAL, "yillik annual yearly"),
    INTERNET(SubscriptionType.INTERNET_ONLY, "internet internetonly");

    private final SubscriptionType type;
    private final Set<String> keys;

    Tracking(SubscriptionType type, String keys) {
        this.type = type;
        this.keys = Set.of(keys.split(" ", -1));
    }

    static Tracking of(Cell cell) {
        String key = TextFolding.key(cell.text());
        return Arrays.stream(values())
                .filter(tracking -> tracking.keys.contains(key))
                .findFirst()
                .orElseThrow(
                        () -> new Misread((cell.isEmpty() ? "is empty, and must be one" : cell.quoted() + " is none")
                                + " of KART, NAKIT, ELDEN, BANKA, HAVALE, EFT, YILLIK and INTERNET"));
    }

    SubscriptionType type() {
        return type;
    }
}
