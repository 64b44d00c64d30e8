package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.format.yaml.ValueText;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.LayerSource;
import dev.typedcodec.internal.overlay.Removal;
import dev.typedcodec.internal.overlay.Routes;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.spi.Kind;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Knows which keys are secret, and finds their values where a placeholder has carried them into other keys. */
final class SecretSettings {

    /** A shorter text turns up by chance. */
    private static final int TELLING_LENGTH = 4;

    private final List<BoundRecord> records;
    private final List<String> texts;

    SecretSettings(List<BoundRecord> records) {
        this.records = records;
        this.texts = records.stream()
                .flatMap(record -> record.settings().stream().filter(setting -> isSecret(record, setting)))
                .map(Setting::shown)
                .filter(text -> text.length() >= TELLING_LENGTH)
                .flatMap(SecretSettings::spellingsOf)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    static boolean isSecret(BoundRecord record, Setting setting) {
        return new Routes(record.slot(), setting.layer()).touchSecret();
    }

    /** Whether a whole key, or a variable's name, is that of a secret in any record. */
    boolean isSecret(String key) {
        List<Segment> steps = PropertyNames.ofVariable(key);
        LayerSource spelling = new LayerSource() {
            @Override
            public Names names() {
                return key.indexOf('.') < 0 ? Names.SPLIT : Names.RELAXED;
            }
        };
        for (BoundRecord record : records) {
            List<Segment> rest = PropertyNames.below(record.type().steps(), steps, true);
            if (rest != null && new Routes(record.slot(), Layer.at(rest, new Removal(spelling, null))).touchSecret()) {
                return true;
            }
        }
        return false;
    }

    String hideIn(String text) {
        String hidden = text;
        for (String secret : texts) {
            hidden = hidden.replace(secret, Printable.MASK);
        }
        return hidden;
    }

    /** A text as it is, as a list shows it in quotes, and as the environment holds it if Spring has misread its file. */
    private static Stream<String> spellingsOf(String text) {
        String list = ValueText.spell(ListNode.of(List.of(ScalarNode.of(Kind.STRING, text, null)), null));
        String quoted = list.startsWith("[\"") ? list.substring(2, list.length() - 2) : text;
        return Stream.of(text, quoted, new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }
}
