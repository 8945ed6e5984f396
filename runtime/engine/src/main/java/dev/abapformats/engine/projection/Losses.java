package dev.abapformats.engine.projection;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.Difference.Area;
import dev.abapformats.engine.compare.Difference.Kind;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says what does not reach the target. The first sentence of a message is the same for all objects with that cause, so
 * that a summary can group them.
 */
public final class Losses {

    private static final int LONGEST_VALUE = 60;

    private Losses() {}

    /** Reports a remainder, unless it is the target format's own. */
    public static void ofRemainder(Remainder remainder, String target, Findings findings) {
        if (remainder.format().equals(target)) {
            return;
        }
        PartNames words = PartNames.of(findings.locate(omitted("")).type());
        for (Leftover leftover : remainder.leftovers()) {
            String what = words.ofLeftover(leftover);
            Diagnostic finding = leftover.kind() == Leftover.Kind.DERIVED
                    ? omitted(leftover.what())
                    : words.isOmitted(leftover.path(), Struct.EMPTY)
                            ? omitted(what)
                            : warned(notConverted(target, what), words.dangerAt(leftover.path()), what, target);
            findings.add(finding.in(leftover.file()).at(leftover.path()));
        }
    }

    /** Reports how an object differs from what was read back from its new files. */
    public static void ofWriting(AbapObject object, AbapObject readBack, String target, Findings findings) {
        PartNames words = PartNames.of(object.key().type());
        for (Difference difference : LanguageSwap.between(object, readBack)) {
            boolean isNoLoss = difference.derived()
                    || (difference.kind() == Kind.REMOVED
                            && difference.area() == Area.PROPERTY
                            && words.isOmitted(withoutKeys(difference.path()), object.properties())
                            && isKnown(object, difference));
            if (!isNoLoss) {
                String subject = subjectOf(difference, words);
                Optional<PartNames.Danger> danger = difference.area() == Area.PROPERTY
                        ? words.dangerAt(withoutKeys(difference.path()))
                        : Optional.empty();
                findings.add(warned(describe(difference, subject, target), danger, subject, target)
                        .at(difference.place()));
            } else if (difference.kind() != Kind.ADDED) {
                findings.add(omitted(subjectOf(difference, words)).at(difference.place()));
            }
        }
    }

    /** A loss, with what follows from it. A dangerous value that the target makes up is a loss too. */
    private static Diagnostic warned(Diagnostic loss, Optional<PartNames.Danger> danger, String what, String target) {
        if (danger.filter(PartNames.Danger::harmful).isPresent()) {
            throw new FormatException(Diagnostic.warning(
                    Codes.UNSUPPORTED_TYPE,
                    "Left out, since " + target + " cannot hold " + what + ". "
                            + danger.get().sentence()));
        }
        return danger.map(known -> Diagnostic.warning(Codes.LOST, loss.message() + " " + known.sentence()))
                .orElse(loss);
    }

    /** What a later release adds beneath an omitted property may well be authored. */
    private static boolean isKnown(AbapObject object, Difference removal) {
        return Vocabulary.of(object.key().type())
                .flatMap(type -> type.find(withoutKeys(removal.path())))
                .filter(declared -> declares(declared, removal.before()))
                .isPresent();
    }

    private static boolean declares(@Nullable Property property, @Nullable Value value) {
        if (property == null) {
            return false;
        }
        if (value instanceof ValueList list) {
            return list.items().stream().allMatch(item -> declares(property, item));
        }
        return !(value instanceof Struct struct)
                || struct.members().entrySet().stream()
                        .allMatch(member -> declares(property.members().get(member.getKey()), member.getValue()));
    }

    private static Diagnostic omitted(String what) {
        return Diagnostic.info(Codes.OMITTED, "Left out as derived or administrative: " + what + ".");
    }

    private static Diagnostic notConverted(String target, String what) {
        return Diagnostic.warning(Codes.LOST, "Not converted to " + target + ": " + what + ".");
    }

    private static Diagnostic describe(Difference difference, String subject, String target) {
        return switch (difference.kind()) {
            case ADDED ->
                Diagnostic.info(
                        Codes.ASSUMED,
                        "Assumed for " + target + ": " + subject
                                + (isScalar(difference.after()) && difference.area() != Area.SOURCE
                                        ? " = " + quote(difference.after(), 0)
                                        : "")
                                + ".");
            case REMOVED -> notConverted(target, subject);
            case REORDERED -> notConverted(target, "the order of " + subject);
            case CHANGED ->
                Diagnostic.warning(Codes.LOST, "Altered by " + target + ": " + subject + ". " + change(difference));
        };
    }

    private static String change(Difference difference) {
        String before = String.valueOf(difference.before());
        int mismatch = Arrays.mismatch(
                before.toCharArray(), String.valueOf(difference.after()).toCharArray());
        int from = mismatch < LONGEST_VALUE - 10 ? 0 : mismatch - LONGEST_VALUE / 2;
        return quote(difference.before(), from) + " became " + quote(difference.after(), from) + ".";
    }

    private static String subjectOf(Difference difference, PartNames words) {
        return switch (difference.area()) {
            case PROPERTY -> words.ofProperty(withoutKeys(difference.path()));
            case TRANSLATION ->
                difference.path().isEmpty()
                        ? "translations"
                        : "translations of " + words.ofProperty(withoutKeys(difference.path()));
            case SOURCE -> {
                if (difference.path().equals("frame comments")) {
                    yield "a comment outside the methods of a class";
                }
                int slash = difference.scope().indexOf('/');
                String role =
                        slash < 0 ? difference.scope() : difference.scope().substring(0, slash);
                yield role.equals("screen") ? "the flow logic of screens" : role + " source";
            }
        };
    }

    private static String withoutKeys(String path) {
        StringBuilder plain = new StringBuilder();
        int from = 0;
        for (int open = path.indexOf('['); open >= 0; open = path.indexOf('[', from)) {
            plain.append(path, from, open);
            int close = path.indexOf("].", open);
            from = close < 0 ? path.length() : close + 1;
        }
        return plain.append(path, from, path.length()).toString();
    }

    private static boolean isScalar(@Nullable Value value) {
        return !(value instanceof Struct) && !(value instanceof ValueList);
    }

    private static String quote(@Nullable Value value, int from) {
        String text = String.valueOf(value);
        int to = Math.min(text.length(), from + LONGEST_VALUE);
        StringBuilder quoted = new StringBuilder();
        JsonText.quote(quoted, (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : ""));
        return quoted.toString();
    }
}
