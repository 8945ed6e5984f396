package dev.abapformats.engine.rename.names;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.rename.names.NameDeclarations.Line;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the new names that a system would not take, and those that two things would share. */
final class NameCheck {

    /** A generated function module has its namespace behind a prefix. */
    private static final Pattern NAMESPACED =
            Pattern.compile("(?:(?:TABLE|VIEW)(?:FRAME|PROC)_|[DE][EN]QUEUE_)?/[A-Z0-9_]{3,8}/[^/]+");

    private static final int LONGEST_OUTSIDE = 40;

    private final ReferenceIndex index;
    private final Set<Diagnostic> faults = new LinkedHashSet<>();
    private final Map<String, Named> byNewName = new HashMap<>();
    private final Map<String, Named> byOldName = new HashMap<>();
    private final Map<String, Named> generated = new HashMap<>();

    private record Named(Definition definition, String to) {
        String old() {
            return definition.symbol().name();
        }
    }

    NameCheck(ReferenceIndex index) {
        this.index = index;
    }

    List<Diagnostic> faults() {
        return List.copyOf(faults);
    }

    void add(Definition definition, String to) {
        Named named = new Named(definition, to);
        Symbol symbol = definition.symbol();
        Named twin = byOldName.putIfAbsent(symbol.identity(), named);
        if (twin != null && !twin.to().equals(to)) {
            refuse(named, "is " + twin.to() + " for " + twin.definition() + ", which code cannot tell from it");
        }
        // Keys that have more than a name are compared as a whole.
        Named other = definition.declared("key").isEmpty()
                ? byNewName.putIfAbsent(new Symbol(symbol.kind(), to).identity(), named)
                : null;
        if (other != null && !other.old().equals(symbol.name())) {
            boolean isOtherRenamed = !other.old().equals(to);
            refuse(
                    to.equals(symbol.name()) ? other : named,
                    "is " + (isOtherRenamed && !to.equals(symbol.name()) ? "also the new name of " : "the name of ")
                            + (to.equals(symbol.name()) ? definition : other.definition()));
        }
        if (!to.equals(symbol.name())) {
            spelling(named);
        }
    }

    /** A system makes such a name from another, so nothing else may come to have it. */
    void addGenerated(Symbol symbol, String to, Definition origin) {
        generated.put(
                new Symbol(symbol.kind(), to).identity(), new Named(new Definition(symbol, origin.owner(), true), to));
    }

    /** Code may be pointed at an object of the repository, but must not come to mean one by chance. */
    void addOutside(Symbol symbol, ObjectKey user, String to) {
        Named other = byNewName.get(symbol.identity());
        if (to.equals(symbol.name()) && other != null && !other.old().equals(to)) {
            refuse(
                    other,
                    "is that of a " + symbol.kind().words() + " outside of the repository, which " + user + " uses");
        } else if (!to.equals(symbol.name())) {
            faultOf(symbol, to, LONGEST_OUTSIDE)
                    .ifPresent(fault -> faults.add(error(symbol.kind().words() + " " + symbol.name(), to, fault)
                            .about(user)));
        }
    }

    void generated() {
        generated.forEach((identity, made) -> {
            Named other = byNewName.get(identity);
            if (other != null && !other.old().equals(made.old())) {
                boolean isRenamed = !other.old().equals(other.to());
                refuse(isRenamed ? other : made, "is also that of " + (isRenamed ? made : other).definition());
            }
        });
    }

    void keys(Collection<ObjectKey> keys, NewNames names) {
        Map<ObjectKey, ObjectKey> taken = new HashMap<>();
        for (ObjectKey key : keys) {
            ObjectKey other = taken.putIfAbsent(names.keyOf(key), key);
            if (other != null && !NameDeclarations.of(key.type()).all("key").isEmpty()) {
                faults.add(error("", names.keyOf(key).name(), "is also that of " + other)
                        .about(key));
            }
        }
    }

    private void spelling(Named named) {
        Definition definition = named.definition();
        int limit = definition
                .declarations()
                .length(
                        definition.part(),
                        path -> index.stored(definition.owner())
                                .object()
                                .map(object -> object.properties().text(path))
                                .orElse(""));
        Optional<String> fault = faultOf(definition.symbol(), named.to(), limit);
        for (Line form : definition.declared("form")) {
            if (named.old().matches(form.word(0)) && !named.to().matches(form.word(0))) {
                fault = fault.or(() -> Optional.of("must " + form.from(1)));
            }
        }
        fault.ifPresent(words -> refuse(named, words));
    }

    /** What the old name shows to be possible is no fault. */
    private static Optional<String> faultOf(Symbol symbol, String to, int limit) {
        String old = symbol.name();
        boolean mayBeLocal =
                symbol.kind().code().equals(PackageObjects.keyOf(old).type());
        if (to.isEmpty()) {
            return Optional.of("is empty");
        }
        for (int i = 0; i < to.length(); i++) {
            char c = to.charAt(i);
            if (!NameSyntax.isNameCharacter(c) && old.indexOf(c) < 0 && !(i == 0 && c == '$' && mayBeLocal)) {
                return Optional.of("has the character \"" + c + "\", but may have only A to Z, digits and _");
            }
        }
        if (to.contains("/") && !NAMESPACED.matcher(to).matches()) {
            return Optional.of("has slashes, but does not start with a namespace of 3 to 8 characters, such as /ACME/");
        }
        if (Character.isDigit(to.charAt(0)) && !Character.isDigit(old.charAt(0))) {
            return Optional.of("starts with a digit");
        }
        return to.length() > Math.max(limit, old.length())
                ? Optional.of("has " + to.length() + " characters, but may have only " + limit)
                : Optional.empty();
    }

    private void refuse(Named named, String fault) {
        Definition definition = named.definition();
        boolean isCalledSo =
                !definition.isPart() || named.old().equals(definition.owner().name());
        faults.add(error(isCalledSo ? "" : definition.symbol().kind().words() + " " + named.old(), named.to(), fault)
                .about(definition.owner()));
    }

    private static Diagnostic error(String part, String to, String fault) {
        return Diagnostic.error(
                Codes.INVALID_NAME,
                "The new name " + to + (part.isEmpty() ? "" : " of the " + part) + " " + fault + ".");
    }
}
