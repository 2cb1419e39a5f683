package dev.abone.common.json;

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
import dev.abone.common.money.Money;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.function.Function;

/**
 * Amounts are decimal strings beside a {@code currency}. On reading, a {@link Money} takes the currency of the nearest
 * record around it that has one.
 */
final class MoneyModule extends SimpleModule {
    private static final long serialVersionUID = 1L;

    MoneyModule() {
        addSerializer(Money.class, asText(money -> money.amount().toPlainString()));
        addSerializer(BigDecimal.class, asText(BigDecimal::toPlainString));
        addDeserializer(Money.class, new MoneyReader());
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

    private static final class FindCurrencyFirst extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> standard) {
            boolean hasCurrency = bean.findProperties().stream().anyMatch(p -> p.getRawPrimaryType() == Currency.class);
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
            JsonNode record = context.readTree(in);
            Object outer = context.getAttribute(Currency.class);
            if (record.path("currency").isTextual()) {
                context.setAttribute(
                        Currency.class,
                        Currency.getInstance(record.path("currency").asText()));
            }
            try (JsonParser again = record.traverse(in.getCodec())) {
                again.nextToken();
                return super.deserialize(again, context);
            } finally {
                context.setAttribute(Currency.class, outer);
            }
        }
    }
}
