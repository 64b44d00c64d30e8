package dev.typedcodec.benchmarks.work;

import dev.typedcodec.benchmarks.model.Event;
import dev.typedcodec.benchmarks.model.Families;
import dev.typedcodec.benchmarks.model.Feed;
import dev.typedcodec.benchmarks.model.Journal;
import dev.typedcodec.benchmarks.model.Order;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Made-up values, the same on every run. */
public final class Samples {

    private static final List<String> ENGLISH = split("copper kettle garden lamp river stone paper window small blue");
    private static final List<List<String>> LANGUAGES = List.of(
            ENGLISH,
            split("größer Straße für Brücke café déjà fenêtre rivière und les"),
            split("медный чайник сад лампа река камень бумага окно"),
            split("銅の やかん 庭 ランプ 川 石 紙 窓 小さい 青い"));
    private static final List<String> FLOURISHES = List.of(".\n", ".\n\n", " \"so\" ", "\t", " C:\\files ", " 😀 ");

    private final Random random = new Random(1);

    public Order order() {
        return new Order(
                new UUID(random.nextLong(), random.nextLong()),
                OffsetDateTime.parse("2026-03-01T10:15:30+02:00").plusMinutes(random.nextInt(10_000)),
                Order.Status.PAID,
                words(2),
                words(1) + "@example.com",
                new Order.Address(words(2) + " 12", words(1), "10115", "DE"),
                random.nextBoolean(),
                words(18),
                list(3, i -> words(1)),
                list(8, i -> new Order.Line(sku(), words(4), 1 + random.nextInt(20), price())));
    }

    Feed feed() {
        return new Feed(list(100, i -> {
            List<String> language = LANGUAGES.get(i % LANGUAGES.size());
            StringBuilder body = new StringBuilder();
            for (int sentences = 5 + random.nextInt(20); sentences > 0; sentences--) {
                body.append(words(language, 5 + random.nextInt(15))).append(any(FLOURISHES));
            }
            return new Feed.Article(i, words(2), words(language, 6), body.toString(), list(4, k -> any(language)));
        }));
    }

    Journal journal(int events) {
        return new Journal(list(events, i -> {
            long at = 1_772_000_000_000L + random.nextInt(1_000_000_000);
            String user = "user-" + random.nextInt(100_000);
            return switch (random.nextInt(3)) {
                case 0 -> new Event.Click(at, user, "/" + words(1), random.nextInt(1920), random.nextInt(1080));
                case 1 -> new Event.Purchase(at, user, sku(), 1 + random.nextInt(9), price());
                default -> new Event.Review(at, user, 1 + random.nextInt(5), list(2, k -> words(1)));
            };
        }));
    }

    /** If flawed, each parent's last child breaks a constraint, so no side can stop early. */
    Families families(int parents, boolean flawed) {
        IntFunction<Families.Child> child = i -> {
            int age = random.nextInt(18);
            return new Families.Child(words(1), flawed && i == 999 ? -1 : age, random.nextBoolean());
        };
        return new Families(list(parents, i -> new Families.Parent(words(2), list(1000, child))));
    }

    private String sku() {
        return "SKU-" + random.nextInt(100_000, 1_000_000);
    }

    private BigDecimal price() {
        return BigDecimal.valueOf(random.nextInt(100, 50_000), 2);
    }

    private String words(int count) {
        return words(ENGLISH, count);
    }

    private String words(List<String> language, int count) {
        return String.join(" ", list(count, i -> any(language)));
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> List<T> list(int size, IntFunction<T> element) {
        return IntStream.range(0, size).mapToObj(element).toList();
    }

    private static List<String> split(String words) {
        return List.of(words.split(" "));
    }
}
