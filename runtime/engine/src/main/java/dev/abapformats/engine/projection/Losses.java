package dev.abapformats.engine.projection;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.Difference.Area;
import dev.abapformats.engine.compare.Difference.Kind;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what of an object, or of a repository, does not reach a target, and why. */
public final class Losses {
    private static final int LONGEST_VALUE = 60;
    private static final int MOST_PARTS = 4;

    private final PartNames parts;
    private final String target;
    private final Findings findings;

    /**
     * @param type the object's type; empty for a repository
     * @param target the id of the target's format
     */
    public Losses(String type, String target, Findings findings) {
        this.parts = PartNames.of(type);
        this.target = target;
        this.findings = findings;
    }

    /** The loss of a file of no object. */
    public static Diagnostic notCopied(String path, String what) {
        Diagnostic loss = Diagnostic.warning(Codes.LOST, "Not copied: " + what + ".");
        return loss.because(PartNames.of("")
                        .ofArea(
                                "other-files",
                                loss.cause().words(),
                                loss.cause().words()))
                .in(path);
    }

    /** The loss of what a git revision has in place of a file. */
    public static Diagnostic linkNotCopied(String path) {
        return notCopied(path, "symbolic links and submodules");
    }

    /** Why an object that is all remainder has no form in another format. */
    public static FormatException noMapping(AbapObject object) {
        String type = object.key().type();
        Cause reason = object.remainder().leftovers().stream()
                .flatMap(leftover -> cellsOf(leftover.value()))
                .flatMap(cell -> PartNames.of(type).unmapped(cell).stream())
                .findFirst()
                .orElse(
                        Cause.of(
                                Codes.UNSUPPORTED_TYPE,
                                "These " + type
                                        + " objects convert to no other format, since abap-formats has no mapping for their content"));
        return new FormatException(
                Diagnostic.warning(Codes.UNSUPPORTED_TYPE, reason.words() + ".").because(reason));
    }

    /** Why an object has no form in another format. That format is named only if the object could go into others. */
    public static FormatException noForm(AbapObject object, GuardedFormat target) {
        return object.isOpaque()
                ? noMapping(object)
                : target.unsupported(object.key().type());
    }

    /** The loss of a whole object, with what to do about it. A type may have advice of its own. */
    public static Diagnostic withRemedy(Diagnostic loss, String type) {
        PartNames parts = PartNames.of(type);
        Optional<String> advice = parts.adviceFor(type);
        Cause cause = causeOfLeavingOut(loss, type);
        return loss.because(cause.withRemedy(
                        advice.orElse(parts.ofArea("objects", "", "").remedy())))
                .withDetail(advice.orElse(""));
    }

    /** Why an object is left out. Unless its reason has an id of its own, its type gives one. */
    public static Cause causeOfLeavingOut(Diagnostic loss, String type) {
        Cause given = loss.cause();
        return given.id().equals(Codes.UNSUPPORTED_TYPE)
                ? new Cause(CauseIds.ofType(type), given.topic(), given.words(), given.risk(), given.remedy())
                : given;
    }

    /** Gives a loss or an assumption the usual remedy, if the format that reported it knows no better. */
    public static Diagnostic withUsualRemedy(Diagnostic reported) {
        Diagnostic finding =
                reported.type().isEmpty() ? reported : reported.because(causeOfLeavingOut(reported, reported.type()));
        boolean isAssumed = finding.code().equals(Codes.ASSUMED);
        if (!(isAssumed || finding.isLoss()) || !finding.cause().remedy().isEmpty()) {
            return finding;
        }
        Cause usual = PartNames.of("").ofArea(isAssumed ? "assumed" : "*", "", "");
        return finding.because(finding.cause().withRemedy(usual.remedy()));
    }

    /** Whether a conversion leaves an object out, since it would do harm if only this much of it arrived. */
    public static boolean wouldHarm(AbapObject object, AbapObject arriving) {
        PartNames parts = PartNames.of(object.key().type());
        return Stream.concat(
                        AuthoredLeftovers.of(object.remainder()).values().stream()
                                .map(Leftover::path),
                        ModelComparison.places(object, arriving).stream().map(ModelPath::withoutItems))
                .anyMatch(parts::isHarmful);
    }

    /** Reports a remainder, unless it is the target format's own. */
    public void ofRemainder(Remainder remainder) {
        for (Leftover leftover : remainder.format().equals(target) ? List.<Leftover>of() : remainder.leftovers()) {
            Diagnostic finding;
            if (leftover.kind() == Leftover.Kind.DERIVED) {
                finding = omitted(leftover.what());
            } else {
                Cause cause = parts.ofLeftover(leftover);
                finding = parts.isOmitted(leftover.path(), Struct.EMPTY)
                        ? omitted(cause.words())
                        : withRisk(notConverted(cause), cause, leftover.path());
            }
            findings.add(finding.in(leftover.file()).at(leftover.path()));
        }
    }

    /** Reports how an object differs from what was read back from its new files. */
    public void ofWriting(AbapObject object, AbapObject readBack) {
        LanguageSwap.between(object, readBack).forEach(difference -> report(object, difference));
    }

    /** Reports only what is lost at or around some places. */
    public void ofWriting(AbapObject object, AbapObject readBack, List<ModelPath> places) {
        LanguageSwap.between(object, readBack).stream()
                .filter(difference -> difference.kind() != Kind.ADDED && !isNoLoss(object, difference))
                .filter(difference -> places.stream().anyMatch(difference.place()::overlaps))
                .forEach(difference -> report(object, difference));
    }

    private void report(AbapObject object, Difference difference) {
        String place = difference.place().toString();
        if (!isNoLoss(object, difference)) {
            Cause cause = causeOf(difference);
            findings.add(withRisk(
                            describe(difference, cause),
                            cause,
                            difference.place().withoutItems())
                    .at(place));
        } else if (difference.kind() != Kind.ADDED) {
            findings.add(omitted(causeOf(difference).words()).at(place));
        }
    }

    /** What a later release adds beneath an omitted property may well be authored, so all of it must be declared. */
    private boolean isNoLoss(AbapObject object, Difference difference) {
        if (difference.derived() || difference.kind() != Kind.REMOVED || difference.area() != Area.PROPERTY) {
            return difference.derived();
        }
        String path = difference.path().withoutItems();
        return parts.isOmitted(path, object.properties())
                && declares(
                        Vocabulary.of(object.key().type())
                                .flatMap(type -> type.find(path))
                                .orElse(null),
                        difference.before());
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

    /** A risky value that the target makes up is a loss too. */
    private Diagnostic withRisk(Diagnostic finding, Cause cause, String path) {
        if (parts.isHarmful(path)) {
            Diagnostic refusal = Diagnostic.warning(
                    Codes.UNSUPPORTED_TYPE, "Left out, since " + target + " cannot hold " + cause.words() + ".");
            throw new FormatException(
                    refusal.because(Cause.of(cause.id(), refusal.cause().words())
                                    .withRisk(cause.risk())
                                    .withRemedy(cause.remedy()))
                            .withDetail(cause.risk()));
        }
        return cause.risk().isEmpty()
                ? finding
                : Diagnostic.warning(Codes.LOST, finding.message())
                        .because(finding.cause())
                        .withDetail(cause.risk());
    }

    private Diagnostic describe(Difference difference, Cause cause) {
        return switch (difference.kind()) {
            case ADDED -> {
                String value = difference.area() == Area.SOURCE ? "" : shown(difference.after());
                String words = cause.words() + (value.isEmpty() ? "" : " = " + value);
                yield Diagnostic.info(Codes.ASSUMED, "Assumed for " + target + ": " + words + ".")
                        .because(new Cause(
                                cause.id(),
                                cause.words(),
                                words,
                                cause.risk(),
                                parts.ofArea("assumed", "", "").remedy()));
            }
            case REMOVED -> notConverted(cause);
            case REORDERED -> notConverted(cause.withWords("the order of " + cause.words()));
            case CHANGED ->
                Diagnostic.warning(Codes.LOST, "Altered by " + target + ": " + cause.words() + ".")
                        .because(cause.withWords(cause.words() + ", altered")
                                .withRemedy(parts.ofArea("altered", "", "").remedy()))
                        .withDetail(change(difference));
        };
    }

    private Cause causeOf(Difference difference) {
        String path = difference.path().withoutItems();
        return switch (difference.area()) {
            case PROPERTY -> parts.ofProperty(path);
            case TRANSLATION ->
                path.isEmpty()
                        ? parts.ofArea("translations", "translations", "translations")
                        : parts.ofArea(
                                "translations",
                                "translations",
                                "translations of " + parts.ofProperty(path).words());
            case SOURCE -> parts.ofSource(difference.sourceKind(), path);
        };
    }

    private static Diagnostic omitted(String what) {
        return Diagnostic.info(Codes.OMITTED, "Left out as derived or administrative: " + what + ".");
    }

    private Diagnostic notConverted(Cause cause) {
        return Diagnostic.warning(Codes.LOST, "Not converted to " + target + ": " + cause.words() + ".")
                .because(cause);
    }

    private static Stream<String> cellsOf(Value value) {
        return switch (value) {
            case Struct struct -> struct.members().values().stream().flatMap(Losses::cellsOf);
            case Text(String text) -> Stream.of(text);
            default -> Stream.empty();
        };
    }

    private static String change(Difference difference) {
        String before = String.valueOf(difference.before());
        int mismatch = Arrays.mismatch(
                before.toCharArray(), String.valueOf(difference.after()).toCharArray());
        int from = mismatch < LONGEST_VALUE - 10 ? 0 : mismatch - LONGEST_VALUE / 2;
        return quote(difference.before(), from) + " became " + quote(difference.after(), from) + ".";
    }

    /** A value in short. A structure names its members, as in {@code data class "APPL0", size category "0"}. */
    private static String shown(@Nullable Value value) {
        return switch (value) {
            case Struct struct ->
                some(struct.members().entrySet().stream()
                        .map(member -> PartNames.spelled(member.getKey()) + " " + shown(member.getValue()))
                        .toList());
            case ValueList list -> some(list.items().stream().map(Losses::shown).toList());
            case Flag flag -> flag.equals(Flag.TRUE) ? "yes" : "no";
            case null, default -> quote(value, 0);
        };
    }

    private static String some(List<String> parts) {
        return String.join(", ", parts.subList(0, Math.min(parts.size(), MOST_PARTS)))
                + (parts.size() > MOST_PARTS ? ", ..." : "");
    }

    private static String quote(@Nullable Value value, int from) {
        String text = String.valueOf(value);
        int to = Math.min(text.length(), from + LONGEST_VALUE);
        StringBuilder quoted = new StringBuilder();
        JsonText.quote(quoted, (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : ""));
        return quoted.toString();
    }
}
