package dev.typedcodec.spring.aot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Satisfies;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.TypedProperties;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

class TypedCodecAotProcessorTest {
    sealed interface Shape {
        sealed interface Round extends Shape {}

        record Circle(@Default(factory = One.class) int radius) implements Round {}

        record Group<T extends Comparable<T>>(List<Shape> parts, T order) implements Shape {}
    }

    static final class One implements Supplier<Integer> {
        @Override
        public Integer get() {
            return 1;
        }
    }

    static final class Lower implements Predicate<String> {
        @Override
        public boolean test(String text) {
            return text.chars().noneMatch(Character::isUpperCase);
        }
    }

    record Filter(List<@Satisfies(Lower.class) String> names) {}

    record Saved(int id) {}

    record Unused(int id) {}

    static class Shapes {
        @PostMapping
        ResponseEntity<List<Saved[]>> save(@RequestBody Shape shape, @QueryParams Filter filter) {
            return ResponseEntity.ok(List.of());
        }

        Unused other() {
            return new Unused(0);
        }
    }

    @Test
    void givesHintsForAllThatHandlersReachAndForNothingElse() {
        RuntimeHints hints = hintsFor(Shapes.class);

        assertThat(List.of(
                        Shape.Round.class,
                        Shape.Circle.class,
                        Shape.Group.class,
                        One.class,
                        Filter.class,
                        Lower.class,
                        Saved.class))
                .allMatch(type -> reflection()
                        .onType(type)
                        .withMemberCategories(
                                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_DECLARED_METHODS)
                        .test(hints));
        assertThat(reflection().onFieldAccess(Codecs.class, "engine")).accepts(hints);
        assertThat(reflection().onType(Unused.class)).rejects(hints);
    }

    @TypedProperties("drawing")
    record Drawing(Shape shape) {}

    @Test
    void givesHintsForTheVariantsInAPropertiesRecord() {
        assertThat(reflection().onType(Shape.Circle.class)).accepts(hintsFor(Drawing.class));
    }

    private static RuntimeHints hintsFor(Class<?> bean) {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        beans.registerBeanDefinition("bean", new RootBeanDefinition(bean));
        RuntimeHints hints = new RuntimeHints();
        TypedCodecAotProcessor.register(beans, hints.reflection());
        return hints;
    }
}
