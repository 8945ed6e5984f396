package dev.abapformats.toolkit.abap;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.ClassSource.Piece;
import dev.abapformats.toolkit.abap.ClassSource.Role;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.tree.Orders;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells the content of a source from its layout, for comparing and merging. */
public final class Sources {

    /** The start of the role of a function module's source; its name follows. */
    public static final String FUNCTION = "function/";

    /** The start of the role of a function group's include; its name follows. */
    public static final String INCLUDE = "include/";

    /** The start of the role of a screen's flow logic; its four digits follow. */
    public static final String SCREEN = "screen/";

    private Sources() {}

    /**
     * A source's content by part. Two sources with equal parts differ only in layout: empty lines at the end, the
     * order and spacing of methods, the spelling of a class's frame, or a function module's generated head.
     *
     * <p>A class has the parts {@code definition}, {@code method NAME} and {@code frame comments}. Any other source
     * has one part with an empty name. Parts without content are left out.
     */
    public static Map<String, String> parts(String type, String role, String source) {
        Map<String, String> parts = new LinkedHashMap<>();
        Optional<ClassSource> split = isClass(type, role) ? ClassSource.split(source) : Optional.empty();
        if (split.isPresent()) {
            put(parts, "definition", definition(split.get()));
            split.get().methods().forEach((name, text) -> put(parts, "method " + name, text));
            put(parts, "frame comments", split.get().frameNotes());
            return parts;
        }
        if (type.equals("CLAS") && IncludeTemplates.isUntouched(source)) {
            return parts;
        }
        Optional<FunctionSource> function = function(role, source);
        put(parts, "", function.isPresent() ? authored(function.get()) : source);
        return parts;
    }

    /**
     * Brings the changes from {@code base} to {@code theirs} into {@code ours}, part by part, keeping the layout of
     * {@code ours}. A part that {@code theirs} changed replaces ours.
     */
    public static String merge(String type, String role, String base, String ours, String theirs) {
        if (base.equals(theirs) || parts(type, role, base).equals(parts(type, role, theirs))) {
            return role.startsWith(FUNCTION) ? mergeFunction(role, base, ours, theirs) : ours;
        }
        if (isClass(type, role)) {
            Optional<ClassSource> before = ClassSource.split(base);
            Optional<ClassSource> mine = ClassSource.split(ours);
            Optional<ClassSource> after = ClassSource.split(theirs);
            boolean mergeable = before.isPresent()
                    && mine.isPresent()
                    && after.isPresent()
                    && before.get().frameNotes().equals(after.get().frameNotes())
                    && !mine.get().methods().isEmpty();
            return mergeable ? mergeClass(before.get(), mine.get(), after.get()) : theirs;
        }
        return role.startsWith(FUNCTION) ? mergeFunction(role, base, ours, theirs) : withEndingOf(ours, theirs);
    }

    private static String mergeClass(ClassSource base, ClassSource ours, ClassSource theirs) {
        Map<String, String> before = base.methods();
        Map<String, String> after = theirs.methods();
        Map<String, String> mine = ours.methods();
        List<String> order = Orders.weave(List.copyOf(mine.keySet()), List.copyOf(after.keySet()));
        Map<String, String> gaps = new HashMap<>();
        List<Piece> pieces = ours.pieces();
        int first = -1;
        int last = -1;
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).role() == Role.METHOD) {
                Piece above = pieces.get(i - 1);
                boolean isGap = above.role() == Role.FRAME && above.text().isBlank();
                gaps.put(pieces.get(i).name(), isGap ? above.text() : "");
                first = first >= 0 ? first : isGap ? i - 1 : i;
                last = i;
            }
        }
        StringBuilder merged = new StringBuilder(choose(definition(base), definition(ours), definition(theirs)));
        merged.append(new ClassSource(pieces.subList(0, first)).text(Role.FRAME));
        String usualGap = gaps.getOrDefault(pieces.get(last).name(), "");
        for (String name : order) {
            String text =
                    choose(before.getOrDefault(name, ""), mine.getOrDefault(name, ""), after.getOrDefault(name, ""));
            merged.append(text.isEmpty() ? "" : gaps.getOrDefault(name, usualGap) + text);
        }
        return merged.append(new ClassSource(pieces.subList(last + 1, pieces.size())).text())
                .toString();
    }

    private static String mergeFunction(String role, String base, String ours, String theirs) {
        Optional<FunctionSource> before = function(role, base);
        Optional<FunctionSource> mine = function(role, ours);
        Optional<FunctionSource> after = function(role, theirs);
        if (before.isEmpty() || mine.isEmpty() || after.isEmpty()) {
            return choose(base, ours, theirs);
        }
        return choose(
                        before.get().prologue(),
                        mine.get().prologue(),
                        after.get().prologue())
                + choose(before.get().head(), mine.get().head(), after.get().head())
                + choose(before.get().body(), mine.get().body(), after.get().body());
    }

    private static String choose(String base, String ours, String theirs) {
        return base.stripTrailing().equals(theirs.stripTrailing()) ? ours : theirs;
    }

    /** Some formats add a final newline, which should not reach a source that had none. */
    private static String withEndingOf(String ours, String theirs) {
        boolean added = !ours.isEmpty() && !ours.endsWith("\n") && theirs.endsWith("\n");
        return added ? theirs.substring(0, theirs.length() - 1) : theirs;
    }

    private static String definition(ClassSource source) {
        StringBuilder text = new StringBuilder();
        for (Role role : List.of(Role.PUBLIC, Role.PROTECTED, Role.PRIVATE)) {
            text.append(TextFiles.withFinalNewline(source.text(role)));
        }
        return text.toString();
    }

    private static String authored(FunctionSource function) {
        String comment = function.headComment();
        return function.prologue()
                + (comment.isEmpty() ? "" : comment + "\n")
                + function.body().replaceFirst("^\n+", "");
    }

    private static Optional<FunctionSource> function(String role, String source) {
        return role.startsWith(FUNCTION) ? FunctionSource.split(source) : Optional.empty();
    }

    private static boolean isClass(String type, String role) {
        return type.equals("CLAS") && role.equals(AbapObject.MAIN);
    }

    private static void put(Map<String, String> parts, String name, String text) {
        if (!text.isBlank()) {
            parts.put(name, text.stripTrailing() + "\n");
        }
    }
}
