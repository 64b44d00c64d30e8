package dev.typedcodec.internal.format.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class BlankFieldsTest {

    record Period(LocalDate from, LocalDate to) {}

    record Note(String text) {}

    sealed interface Sort {
        record ByField(String field) implements Sort {}
    }

    record Search(
            @Nullable Period period,
            @Nullable Note note,
            @Default("{type: by-field, field: id}") Sort sort) {}

    private final Codec<Search> searches = Codecs.standard().of(Search.class);

    @Test
    @DisplayName("Q6: an object whose fields were all left empty is absent")
    void anUntouchedGroupOfFieldsIsAbsent() {
        assertThat(searches.fromQuery("period.from=&period.to=&sort.type=&sort.field="))
                .isEqualTo(new Search(null, null, new Sort.ByField("id")));
    }

    @Test
    void anEmptyStringIsAValue() {
        assertThat(searches.fromQuery("note.text=&sort.type=by-field&sort.field="))
                .isEqualTo(new Search(null, new Note(""), new Sort.ByField("")));
    }

    @Test
    void aGroupThatIsPartlyFilledIsChecked() {
        assertThatThrownBy(() -> searches.fromQuery("period.from=2026-03-01&period.to="))
                .hasMessageContaining("/period/to: is required");
        assertThatThrownBy(() -> searches.fromQuery("period.from=%zz&period.to="))
                .hasMessageContaining("/period/from: must have two hexadecimal digits");
    }
}
