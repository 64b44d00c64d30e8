package dev.typedcodec.differential;

import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.typedcodec.annotation.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** Classes that both libraries take. */
final class ClassSamples {

    private ClassSamples() {}

    @Typed
    static class Bean {
        public int open = 1;

        @JsonProperty
        private int marked = 2;

        private int hidden = 3;
        private boolean active = true;
        private String url = "u";

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean active) {
            this.active = active;
        }

        @JsonGetter("link")
        public String link() {
            return url;
        }

        @JsonSetter("link")
        public void changeLink(String link) {
            url = link + hidden;
        }
    }

    @Typed
    static class Acronyms {
        private String url = "a";
        private int id = 1;

        public String getURL() {
            return url;
        }

        public void setURL(String url) {
            this.url = url + "!";
        }

        public int getID() {
            return id;
        }

        public void setID(int id) {
            this.id = id + 1;
        }
    }

    @Typed
    @JsonDeserialize(builder = Built.Maker.class)
    static final class Built {
        public final String name;
        public final int size;

        private Built(String name, int size) {
            this.name = name;
            this.size = size;
        }

        @JsonPOJOBuilder(withPrefix = "having", buildMethodName = "make")
        static final class Maker {
            private String name = "";
            private int size;

            Maker havingName(String value) {
                name = value + "!";
                return this;
            }

            Maker havingSize(int value) {
                size = value;
                return this;
            }

            Built make() {
                return new Built(name, size);
            }
        }
    }

    @Typed
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    static class Defaulted {

        public int zeroed = 5;
        public int zero;
    }

    @Typed
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    static class Emptied {
        public List<String> list = new ArrayList<>();
        public @Nullable String text = "";
    }

    static Stream<Object> classes() {
        Defaulted defaulted = new Defaulted();
        defaulted.zeroed = 0;
        return Stream.of(new Bean(), new Built("a", 1), defaulted, new Emptied());
    }
}
