package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.LayerSource;
import dev.typedcodec.internal.overlay.Removal;
import dev.typedcodec.internal.overlay.Routes;
import dev.typedcodec.internal.text.Printable;
import java.util.Comparator;
import java.util.List;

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
}
