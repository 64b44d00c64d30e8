package dev.typedcodec.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the README and the manual true: their Java is code that the build compiles, and their links lead somewhere. */
class ManualTest {

    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern JAVA_BLOCK =
            Pattern.compile("^ *```java *\\R(.*?)^ *```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern CODE = Pattern.compile("```.*?```|`[^`\\n]*`", Pattern.DOTALL);
    private static final Pattern SKIP = Pattern.compile("^\\s*// \\.\\.\\.\\s*$", Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ +(.*)$", Pattern.MULTILINE);

    @Test
    void everyJavaBlockIsPartOfASourceFile() {
        List<String> sources = filesIn(ROOT, 1)
                .flatMap(module -> filesIn(module.resolve("src"), Integer.MAX_VALUE))
                .filter(file -> file.toString().endsWith(".java"))
                .map(file -> withoutSpace(read(file)))
                .toList();
        assertThat(sources).isNotEmpty();

        Stream<String> strays = pages().flatMap(page -> JAVA_BLOCK
                .matcher(read(page))
                .results()
                .map(block -> block.group(1))
                .filter(block -> sources.stream().noneMatch(source -> holds(source, block)))
                .map(block -> ROOT.relativize(page) + ":\n" + block));
        assertThat(strays).isEmpty();
    }

    @Test
    void everyRelativeLinkResolves() {
        Stream<String> broken = pages().flatMap(page -> LINK.matcher(
                        CODE.matcher(read(page)).replaceAll(""))
                .results()
                .filter(link ->
                        !exists(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)), link.group(2)))
                .map(link -> ROOT.relativize(page) + ": " + link.group()));
        assertThat(broken).isEmpty();
    }

    private static boolean holds(String source, String block) {
        int from = 0;
        for (String run : SKIP.split(block)) {
            String wanted = withoutSpace(run);
            int at = source.indexOf(wanted, from);
            if (at < 0) {
                return false;
            }
            from = at + wanted.length();
        }
        return true;
    }

    private static boolean exists(Path target, String anchor) {
        if (!Files.exists(target) || anchor == null || !target.toString().endsWith(".md")) {
            return Files.exists(target);
        }
        return HEADING.matcher(read(target))
                .results()
                .map(heading -> heading.group(1)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .anyMatch(anchor::equals);
    }

    private static Stream<Path> pages() {
        return Stream.concat(filesIn(ROOT, 1), filesIn(ROOT.resolve("docs"), Integer.MAX_VALUE))
                .filter(file -> file.toString().endsWith(".md"));
    }

    private static Stream<Path> filesIn(Path folder, int depth) {
        if (!Files.isDirectory(folder)) {
            return Stream.empty();
        }
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.sorted().toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("\\s+", "");
    }
}
