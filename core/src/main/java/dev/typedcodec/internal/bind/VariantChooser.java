package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the variant for a value without a tag. The candidates know the most of the keys given, so that a bad value never
 * selects a smaller variant. Of those, the clean one with the fewest members absent wins.
 */
final class VariantChooser {

    private static final String CLOSEST = "the closest variant is ";

    private final UnionShape shape;
    private final VariantAdapter[] variants;

    VariantChooser(UnionShape shape, VariantAdapter[] variants) {
        this.shape = shape;
        this.variants = variants;
    }

    /** The node as an object, or {@code null}. Text that does not parse as one may still be a scalar variant's. */
    static @Nullable List<Node.Entry> entriesOf(Node node, @Nullable Keys keys) {
        try {
            return node.entries(keys);
        } catch (Rejection rejection) {
            if (rejection.isFatal() || node.kind() != Kind.TEXT) {
                throw rejection;
            }
            return null;
        }
    }

    /** Each node is decided once, or unions inside candidates would be tried again for every combination above them. */
    Object read(Node node, TreeInput in) {
        Object outcome = in.recall(this, node);
        if (outcome == null) {
            // No stream and no method for one trial, since every frame here is on the stack at every level.
            List<Trial> trials = new ArrayList<>();
            for (Fit fit : candidates(node)) {
                try {
                    trials.add(new Trial(fit, fit.variant.adapter().read(TreeInput.of(node, in)), null));
                } catch (Rejection rejection) {
                    trials.add(failed(fit, rejection));
                }
            }
            outcome = decide(trials, node, in);
        }
        if (outcome instanceof Refused refused) {
            throw refused.rejection;
        }
        return outcome;
    }

    private Object decide(List<Trial> trials, Node node, TreeInput in) {
        Object outcome = choose(trials, node, in);
        // No union lies inside a plain scalar.
        if (!(node instanceof ScalarNode)) {
            in.remember(this, node, outcome);
        }
        return outcome;
    }

    /** A misspelled tag would be ignored as an unknown key, and another variant than the one meant might fit. */
    private void refuseMisspelledTag(Node node) {
        String key = shape.tagging().key();
        List<Node.Entry> entries = isTagged() && node.kind() == Kind.OBJECT ? entriesOf(node, null) : null;
        for (Node.Entry entry : entries == null ? List.<Node.Entry>of() : entries) {
            Kind kind = entry.value().kind();
            if ((kind == Kind.STRING || kind == Kind.TEXT)
                    && Spelling.closest(entry.key(), List.of(key)) != null
                    && Arrays.stream(variants).noneMatch(variant -> knows(variant, entry.key()))
                    && shape.named(entry.value().text(), kind == Kind.TEXT) != null) {
                String message = "is required; found " + Printable.quote(entry.key()) + ", did you mean "
                        + Printable.quote(key) + "?";
                throw Rejection.of(Code.MISSING, message, node.endOrigin()).under(key);
            }
        }
    }

    private static boolean knows(VariantAdapter variant, String key) {
        return variant.variant().slot().wireShape() instanceof ObjectShape object
                && object.keys().indexOf(key) != Keys.UNKNOWN;
    }

    private List<Fit> candidates(Node node) {
        refuseMisspelledTag(node);
        List<Fit> fits = Arrays.stream(variants)
                .map(variant -> fit(variant, node))
                .flatMap(Optional::stream)
                .toList();
        int most = fits.stream().mapToInt(Fit::known).max().orElse(0);
        return fits.stream().filter(fit -> fit.known == most).toList();
    }

    private Object choose(List<Trial> trials, Node node, TreeInput in) {
        if (trials.isEmpty()) {
            // Text that was meant as an object, and does not parse, says so here.
            node.entries(null);
            return new Refused(in.mismatch(node.kind() == Kind.OBJECT ? "a single value or a list" : "an object"));
        }
        List<Trial> best = cleanest(trials);
        if (best.isEmpty()) {
            return closest(trials);
        }
        if (best.size() > 1 && in.dialect() == Dialect.COMPLETE) {
            // In a text source, 7 suits a number and a string alike; what the format itself takes it for decides.
            List<Trial> strict = new ArrayList<>();
            for (Trial trial : best) {
                try {
                    trial.fit.variant.adapter().read(in.resolving(node));
                    strict.add(trial);
                } catch (Rejection rejection) {
                    if (rejection.isFatal()) {
                        throw rejection;
                    }
                }
            }
            best = strict.size() == 1 ? strict : best;
        }
        return best.size() == 1 ? Objects.requireNonNull(best.get(0).value) : ambiguous(best, node);
    }

    private static List<Trial> cleanest(List<Trial> trials) {
        List<Trial> clean =
                trials.stream().filter(trial -> trial.rejection == null).toList();
        int fewest = clean.stream().mapToInt(trial -> trial.fit.absent).min().orElse(0);
        return clean.stream().filter(trial -> trial.fit.absent == fewest).toList();
    }

    private static Optional<Fit> fit(VariantAdapter variant, Node node) {
        Shape wire = variant.variant().slot().wireShape();
        if (wire instanceof ObjectShape object && !object.definition().tuple()) {
            List<Node.Entry> entries = entriesOf(node, object.keys());
            return entries == null ? Optional.empty() : Optional.of(fit(variant, object, entries));
        }
        if (node.kind() != Kind.OBJECT) {
            // A text source can see a scalar as a list of one, but a variant that takes it as it stands comes first.
            boolean reshaped = wire instanceof ListShape && node.kind() != Kind.LIST;
            return Optional.of(new Fit(variant, 0, reshaped ? 1 : 0));
        }
        // A variant that takes any keys yields to one that knows them all by name.
        boolean open = !(wire instanceof ScalarShape
                || wire instanceof EnumShape
                || wire instanceof ListShape
                || wire instanceof ObjectShape);
        List<Node.Entry> entries = open ? entriesOf(node, null) : null;
        return entries == null ? Optional.empty() : Optional.of(new Fit(variant, entries.size(), Integer.MAX_VALUE));
    }

    private static Fit fit(VariantAdapter variant, ObjectShape object, List<Node.Entry> entries) {
        List<Member> members = object.members();
        BitSet given = new BitSet();
        entries.stream()
                .mapToInt(entry -> object.keys().indexOf(entry.key()))
                .filter(index -> index >= 0)
                .forEach(given::set);
        long absent = IntStream.range(0, members.size())
                .filter(i -> !given.get(i)
                        && members.get(i).is(Member.Trait.READ)
                        && !members.get(i).is(Member.Trait.REST))
                .count();
        return new Fit(variant, given.cardinality(), (int) absent);
    }

    private static Trial failed(Fit fit, Rejection rejection) {
        if (rejection.isFatal()) {
            throw rejection;
        }
        return new Trial(fit, null, rejection);
    }

    private Refused closest(List<Trial> trials) {
        Trial closest = Collections.min(
                trials,
                Comparator.comparing(Trial::isOfAnotherKind)
                        .thenComparingInt(trial -> trial.refusal().count())
                        .thenComparingInt(trial -> trial.fit.absent));
        String untagged = isTagged() && closest.fit.variant.ownTag()
                ? "no " + Printable.quote(shape.tagging().key()) + " is given; "
                : "";
        String note = " (" + untagged + CLOSEST
                + Printable.quote(closest.fit.variant.variant().name()) + ")";
        return new Refused(closest.refusal()
                .reworded(
                        problem -> problem.message().contains(CLOSEST) ? problem.message() : problem.message() + note));
    }

    private Refused ambiguous(List<Trial> best, Node node) {
        String names = Spelling.list(
                best.stream().map(trial -> trial.fit.variant.variant().name()).toList());
        String advice = isTagged() ? "; give " + Printable.quote(shape.tagging().key()) + " to choose" : "";
        return new Refused(
                Rejection.of(Code.AMBIGUOUS, "fits the variants " + names + " equally well" + advice, node.origin()));
    }

    private boolean isTagged() {
        return shape.tagging().style() == Tagging.Style.PROPERTY;
    }

    private record Fit(VariantAdapter variant, int known, int absent) {}

    private record Trial(
            Fit fit, @Nullable Object value, @Nullable Rejection rejection) {

        Rejection refusal() {
            return Objects.requireNonNull(rejection);
        }

        boolean isOfAnotherKind() {
            Problem first = refusal().count() == 1 ? refusal().problems().get(0) : null;
            return first != null && first.code() == Code.TYPE && first.pointer().isEmpty();
        }
    }

    private record Refused(Rejection rejection) {}
}
