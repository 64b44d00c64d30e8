package dev.typedcodec.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.format.Documents;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagFinderTest {

    private static final Documents JSON = Documents.of(JsonFormats.of(JsonEngine.BUILTIN));
    private static final Key TAG = Key.of("type");
    private static final Keys NAMES = Keys.of("card", "überweisung");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type":"card"}                                         | 0
            { "type" : "überweisung", "a": 1 }                      | 1
            {"é": {"type": "überweisung"}, "b": ["}"], "type": "card"} | 0
            {"type": "cards"}                                       | -2
            {"type": 0}                                             | -2
            {"a": "type"}                                           | -2
            {"\\u0074ype": "überweisung", "type": "card"}           | -2
            {}                                                      | -2
            ["type"]                                                | -2
            """)
    void findsTheObjectsOwnFirstTagAndConsumesNothing(String text, int index) {
        int found = JSON.read(text, input -> {
            int tag = ShortcutInput.peekTag(input, TAG, NAMES);
            Documents.copy(input);
            return tag;
        });

        assertThat(found).isEqualTo(index);
    }

    @Test
    void stopsLookingWhereTagsComeLastAtEveryLevel() {
        String text = "{\"a\":".repeat(400) + '"' + "x".repeat(100_000) + '"' + ",\"type\":\"card\"}".repeat(400);

        List<Integer> tags = JSON.read(text, input -> tagsOnTheWayDown(input, new ArrayList<>()));

        assertThat(tags.subList(0, 8)).containsOnly(0);
        assertThat(tags.subList(10, 400)).containsOnly(Keys.UNKNOWN);
    }

    private static List<Integer> tagsOnTheWayDown(Input input, List<Integer> tags) {
        tags.add(ShortcutInput.peekTag(input, TAG, NAMES));
        input.beginObject();
        for (String key = input.nextKey(); key != null; key = input.nextKey()) {
            if (key.equals("a") && tags.size() < 400) {
                tagsOnTheWayDown(input, tags);
            } else {
                input.skip();
            }
        }
        return tags;
    }
}
