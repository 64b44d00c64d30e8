package dev.typedcodec.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelled one was meant to be, and lists the names that there are. */
public final class Spelling {

    private static final int LONGEST_NAME = 64;
    private static final int FEW = 20;

    private Spelling() {}

    /** The name in lower case and without separators, so that {@code max-size} and {@code maxSize} are alike. */
    public static String relaxed(String name) {
        return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** {@code ; did you mean "epochs"?}, or nothing if no name is close. */
    public static String suggestion(String given, Collection<String> names) {
        String closest = closest(given, names);
        return closest == null ? "" : "; did you mean " + Printable.quote(closest) + "?";
    }

    /** The name that is fewest slips of the hand away, if any is near enough to be a likely slip. */
    public static @Nullable String closest(String given, Collection<String> names) {
        if (given.length() > LONGEST_NAME) {
            return null;
        }
        String typed = relaxed(given);
        String best = null;
        int fewest = Integer.MAX_VALUE;
        for (String name : names) {
            String meant = relaxed(name);
            int longer = Math.max(typed.length(), meant.length());
            int allowed = longer < 2 ? 0 : longer < 6 ? 1 : 2;
            if (Math.abs(typed.length() - meant.length()) <= allowed) {
                int slips = distance(typed, meant);
                if (slips <= allowed && slips < fewest) {
                    best = name;
                    fewest = slips;
                }
            }
        }
        return best;
    }

    /** {@code one of "a", "b"}, or only how many there are if they are too many to list. */
    public static String oneOf(Collection<String> names) {
        if (names.size() > FEW) {
            return "one of the " + names.size() + " allowed values";
        }
        return (names.size() == 1 ? "" : "one of ") + list(names);
    }

    /** The names in quotes, with commas between them. */
    public static String list(Collection<String> names) {
        return names.stream().map(Printable::quote).collect(Collectors.joining(", "));
    }

    /** The edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
