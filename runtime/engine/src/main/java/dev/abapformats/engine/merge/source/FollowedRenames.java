package dev.abapformats.engine.merge.source;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Renames;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.merge.source.Part.Kind;
import dev.abapformats.toolkit.abap.AbapScanner;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Lets an edit follow a procedure that the other side renamed. That takes strong evidence: the body is unchanged, has
 * several statements and is like no other, and the new declaration stands where the old one stood and says the same.
 */
record FollowedRenames(String role, Conflicts conflicts) {
    private static final Set<Kind> PROCEDURES = Set.of(Kind.METHOD, Kind.FORM, Kind.MODULE);
    private static final int FEWEST_STATEMENTS = 3;
    private static final int HEAD_AND_END = 2;

    /** The sources, with each such procedure under its new name in all three. */
    Three<Part> applyTo(Three<Part> versions) {
        Three<Part> sources = within(versions, "");
        for (Part part : versions.base().parts()) {
            sources = part.kind() == Kind.IMPLEMENTATION ? within(sources, part.name()) : sources;
        }
        return sources;
    }

    /** @param owner the class whose methods to look at; empty for forms and modules */
    private Three<Part> within(Three<Part> versions, String owner) {
        Three<Map<String, Part>> procedures = versions.map(
                source -> (owner.isEmpty() ? source : source.child(Kind.IMPLEMENTATION, owner)).partsByKey());
        Three<Part> sources = versions;
        for (Part old : procedures.base().values()) {
            Three<Optional<Part>> found = Three.at(procedures, old.key());
            boolean byUs = found.ours().isEmpty();
            Optional<Part> edited = byUs ? found.theirs() : found.ours();
            if (!PROCEDURES.contains(old.kind())
                    || found.all(Optional::isPresent)
                    || edited.filter(part -> !part.isLike(old)).isEmpty()) {
                continue;
            }
            Optional<Part> renamed = successor(old, procedures, byUs)
                    .filter(now -> keepsItsPlace(old, now, versions, procedures, owner, byUs));
            if (renamed.isPresent()) {
                UnaryOperator<Part> rename = source -> rename(source, owner, old, renamed.get());
                sources = new Three<>(
                        rename.apply(sources.base()),
                        byUs ? sources.ours() : rename.apply(sources.ours()),
                        byUs ? rename.apply(sources.theirs()) : sources.theirs());
                conflicts.note(Diagnostic.warning(
                                Codes.RENAME_FOLLOWED,
                                (byUs ? "Ours" : "Theirs") + " renamed the " + old.key() + " to "
                                        + renamed.get().name()
                                        + ", so the other side's edit of it went there. Check that it belongs there.")
                        .at(role + ": " + renamed.get().key()));
            }
        }
        return sources;
    }

    private static Optional<Part> successor(Part old, Three<Map<String, Part>> procedures, boolean byUs) {
        String content = old.content();
        List<Part> twins = (byUs ? procedures.ours() : procedures.theirs())
                .values().stream()
                        .filter(part -> part.content().equals(content))
                        .toList();
        boolean isTelling = AbapScanner.statements(old.text()).size() >= FEWEST_STATEMENTS + HEAD_AND_END
                && Collections.frequency(Part.contentsOf(procedures.base()).values(), content) == 1;
        return twins.stream()
                .filter(twin -> isTelling && twins.size() == 1)
                .filter(twin -> !procedures.base().containsKey(twin.key())
                        && !(byUs ? procedures.theirs() : procedures.ours()).containsKey(twin.key()))
                .findFirst();
    }

    /** A system sorts the implementations of methods, so it is their declarations that have a place. */
    private static boolean keepsItsPlace(
            Part old, Part now, Three<Part> sources, Three<Map<String, Part>> procedures, String owner, boolean byUs) {
        Three<Map<String, Part>> declarations =
                sources.map(source -> source.child(Kind.DEFINITION, owner).members());
        String declaration = Part.keyOf(Kind.DECLARATION, old.name());
        boolean isDeclared = declarations.base().containsKey(declaration);
        return new Renames((isDeclared ? declarations : procedures).map(Part::contentsOf))
                .inPlaceOf(isDeclared ? declaration : old.key(), byUs)
                .equals(Optional.of(isDeclared ? Part.keyOf(Kind.DECLARATION, now.name()) : now.key()));
    }

    private static Part rename(Part part, String owner, Part old, Part now) {
        return switch (part.kind()) {
            case SOURCE -> part.withParts(inner -> isOf(inner, owner) ? rename(inner, owner, old, now) : inner);
            case DEFINITION, IMPLEMENTATION, SECTION, CHAIN -> part.withParts(inner -> rename(inner, owner, old, now));
            default ->
                part.name().equals(old.name()) && (part.kind() == old.kind() || part.kind() == Kind.DECLARATION)
                        ? part.namedLike(now)
                        : part;
        };
    }

    private static boolean isOf(Part part, String owner) {
        return owner.isEmpty()
                ? PROCEDURES.contains(part.kind())
                : (part.kind() == Kind.DEFINITION || part.kind() == Kind.IMPLEMENTATION)
                        && part.name().equals(owner);
    }
}
