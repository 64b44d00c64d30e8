package dev.typedcodec.spring.checked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.Checked;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.type.Omittable;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class CheckedExamplesTest {
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withPropertyValues("typed-codec.packages=dev.typedcodec.spring.checked")
            .withConfiguration(
                    AutoConfigurations.of(TypedCodecAutoConfiguration.class, TypedCheckedAutoConfiguration.class));

    record Job(@NotBlank String name, List<String> tags) {}

    @Checked
    static class Scheduler {
        private final List<Job> queue = new ArrayList<>();

        @Min(1)
        private int capacity = 10;

        int submit(Job job, @Min(1) int workers, @Nullable String note) {
            queue.add(job);
            return queue.size();
        }

        void setCapacity(int capacity) {
            this.capacity = capacity;
        }

        int capacity() {
            return capacity;
        }
    }

    @Test
    @DisplayName("V8: all arguments are checked at once, and a refused call does not run")
    @ExtendWith(OutputCaptureExtension.class)
    void checksAllArgumentsAtOnce(CapturedOutput output) {
        runner.withBean(Scheduler.class).run(context -> {
            Scheduler scheduler = context.getBean(Scheduler.class);

            assertThat(problemsOf(() -> scheduler.submit(new Job(" ", Arrays.asList("a", null)), 0, null)))
                    .containsExactly("/job/name too_short", "/job/tags/1 null", "/workers too_small");
            assertThat(problemsOf(() -> scheduler.submit(null, 1, null))).containsExactly("/job null");
            assertThat(scheduler.submit(new Job("a", List.of()), 1, null)).isEqualTo(1);
            assertThat(scheduler.equals(null)).isFalse();
            assertThat(output).doesNotContain("not eligible");
        });
    }

    @Test
    @DisplayName("V7: a setter has the rules of its field")
    void checksSetters() {
        runner.withBean(Scheduler.class).run(context -> {
            Scheduler scheduler = context.getBean(Scheduler.class);

            assertThat(problemsOf(() -> scheduler.setCapacity(0))).containsExactly("/capacity too_small");
            assertThat(scheduler.capacity()).isEqualTo(10);
        });
    }

    interface Store<T> {
        @Checked
        String put(@Size(max = 2) String key, T value);

        String unchecked(String key);
    }

    static class JobStore implements Store<Job> {
        @Override
        public String put(String key, Job value) {
            return key;
        }

        @Override
        public String unchecked(String key) {
            return "ran";
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void takesTheMarkAndTheRulesFromAnInterfaceWithEitherKindOfProxy() {
        Stream.of(true, false)
                .forEach(byClass -> runner.withBean(JobStore.class)
                        .withPropertyValues("spring.aop.proxy-target-class=" + byClass)
                        .run(context -> {
                            Store<Job> store = context.getBean(Store.class);

                            assertThat(problemsOf(() -> store.put("abc", new Job("", List.of()))))
                                    .containsExactly("/key too_long", "/value/name too_short");
                            assertThat(store.unchecked(null)).isEqualTo("ran");
                        }));
    }

    @Checked
    interface Client {
        String fetch(@Min(1) int page, @Nullable String query);
    }

    @Test
    void checksABeanThatSpringImplementsFromAnInterface() {
        runner.withBean(Client.class, () -> ProxyFactory.getProxy(Client.class, (MethodInterceptor) call -> "answer"))
                .run(context -> {
                    Client client = context.getBean(Client.class);

                    assertThat(problemsOf(() -> client.fetch(0, null))).containsExactly("/page too_small");
                    assertThat(client.fetch(1, null)).isEqualTo("answer");
                });
    }

    @Checked
    static class Plumbing {
        <T> long run(
                Callable<T> task,
                Iterable<String> once,
                Map<File, Job> byFile,
                Object any,
                Omittable<String> note,
                T hint) {
            return once.iterator().hasNext() ? 1 : 0;
        }
    }

    @Test
    void takesTypesThatItDoesNotKnowAndConsumesNothing() {
        runner.withBean(Plumbing.class).run(context -> {
            Plumbing plumbing = context.getBean(Plumbing.class);
            Map<File, Job> good = Map.of(new File("a"), new Job("a", List.of()));
            Map<File, Job> bad = Map.of(new File("a"), new Job("", List.of()));

            assertThat(plumbing.run(
                            () -> 1, Stream.of("a")::iterator, good, Thread.currentThread(), Omittable.omitted(), 2))
                    .isEqualTo(1);
            assertThat(problemsOf(() -> plumbing.run(null, List.of(), bad, null, Omittable.omitted(), null)))
                    .containsExactly("/task null", "/byFile/0/name too_short", "/any null");
        });
    }

    @Checked
    @NullUnmarked
    static class Legacy {
        String greet(String name) {
            return "Hello " + name;
        }
    }

    @Test
    void followsDeclaredNullness() {
        runner.withBean(Legacy.class)
                .withPropertyValues("typed-codec.nullness=declared")
                .run(context ->
                        assertThat(context.getBean(Legacy.class).greet(null)).isEqualTo("Hello null"));
    }

    static class Mistaken {
        @Checked
        void resize(@Size(min = 1) int size) {}

        @Checked
        private void hidden(String text) {}
    }

    @Test
    void mistakesFailTheStartEvenInALazyBean() {
        runner.withBean("mistaken", Mistaken.class, Mistaken::new, definition -> definition.setLazyInit(true))
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(DefinitionException.class)
                        .hasMessageContainingAll("2 mistakes", "Mistaken.resize(size)", "Mistaken.hidden"));
    }

    private static List<String> problemsOf(Runnable call) {
        return catchThrowableOfType(CodecException.class, call::run).problems().stream()
                .map(problem -> problem.pointer() + " " + problem.code().id())
                .toList();
    }

    @Checked
    static class Finder {
        String find(Optional<String> name, Omittable<String> note, @Nullable Optional<String> hint) {
            return name.orElse("nobody");
        }
    }

    @Test
    void refusesNullForAnOptionalOrAnOmittable() {
        runner.withBean(Finder.class).run(context -> {
            Finder finder = context.getBean(Finder.class);

            assertThat(problemsOf(() -> finder.find(null, null, null))).containsExactly("/name null", "/note null");
            assertThat(finder.find(Optional.empty(), Omittable.omitted(), null)).isEqualTo("nobody");
        });
    }
}
