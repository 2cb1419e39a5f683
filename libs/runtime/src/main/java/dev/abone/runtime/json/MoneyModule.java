package dev.abone.runtime.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.abone.values.money.Money;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.function.Function;

/**
 * Amounts are decimal strings beside a {@code currency}. On reading, a {@link Money} takes the currency of the nearest
 * record around it that has one.
 */
final class MoneyModule extends SimpleModule {
    /** As an attribute, it has records read in one pass, which fails where an amount comes before its currency. */
    static final String IN_ONE_PASS = "currency first";

    private static final long serialVersionUID = 1L;
    private static final String NOT_YET = "not yet";

    MoneyModule() {
        addSerializer(Money.class, asText(money -> money.amount().toPlainString()));
        addSerializer(BigDecimal.class, asText(BigDecimal::toPlainString));
        addDeserializer(Money.class, new MoneyReader());
        addDeserializer(Currency.class, new CurrencyReader());
        setDeserializerModifier(new FindCurrencyFirst());
    }

    private static <T> JsonSerializer<T> asText(Function<T, String> text) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(text.apply(value));
            }
        };
    }

    private static final class MoneyReader extends JsonDeserializer<Money> {
        @Override
        public Money deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (!(context.getAttribute(Currency.class) instanceof Currency currency)) {
                throw JsonMappingException.from(in, "an amount has no currency beside it");
            }
            return new Money(NumberDeserializers.BigDecimalDeserializer.instance.deserialize(in, context), currency);
        }
    }

    private static final class CurrencyReader extends JsonDeserializer<Currency> {
        @Override
        public Currency deserialize(JsonParser in, DeserializationContext context) throws IOException {
            Currency currency = Currency.getInstance(in.getText());
            if (NOT_YET.equals(context.getAttribute(Currency.class)) && "currency".equals(in.currentName())) {
                context.setAttribute(Currency.class, currency);
            }
            return currency;
        }
    }

    private static final class FindCurrencyFirst extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> standard) {
            boolean hasCurrency = bean.getBeanClass() != Money.class
                    && bean.findProperties().stream().anyMatch(p -> p.getRawPrimaryType() == Currency.class);
            return hasCurrency ? new WithCurrency(standard) : standard;
        }
    }

    /** Looks ahead, because the currency may come after the amounts: PostgreSQL reorders the keys of jsonb. */
    private static final class WithCurrency extends DelegatingDeserializer {
        private static final long serialVersionUID = 1L;

        WithCurrency(JsonDeserializer<?> standard) {
            super(standard);
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> standard) {
            return new WithCurrency(standard);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            Object outer = context.getAttribute(Currency.class);
            try {
                if (context.getAttribute(IN_ONE_PASS) != null) {
                    return super.deserialize(in, context.setAttribute(Currency.class, NOT_YET));
                }
                JsonNode record = context.readTree(in);
                if (record.path("currency").isTextual()) {
                    context.setAttribute(
                            Currency.class,
                            Currency.getInstance(record.path("currency").asText()));
                }
                try (JsonParser again = record.traverse(in.getCodec())) {
                    again.nextToken();
                    return super.deserialize(again, context);
                }
            } finally {
                context.setAttribute(Currency.class, outer);
            }
        }
    }
}
