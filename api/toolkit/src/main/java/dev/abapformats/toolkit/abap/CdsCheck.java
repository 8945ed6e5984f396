package dev.abapformats.toolkit.abap;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The faults of a CDS source or behavior definition that is not empty. */
final class CdsCheck {
    private static final Set<String> HAVE_BODY = Set.of("DCLS", "DDLX", "SRVD");

    private static final Set<String> OPENERS = Set.of("DEFINE", "REDEFINE", "EXTEND", "ANNOTATE");

    private CdsCheck() {}

    static List<Diagnostic> faultsOf(ObjectKey key, String source) {
        CdsOutline outline = CdsOutline.of(source);
        int last = TextFiles.lineAt(source, source.stripTrailing().length());
        if (outline.isCutOff()) {
            return List.of(BlockCheck.cutOff(last, "before a closing brace or parenthesis"));
        }
        if (key.type().equals("BDEF")) {
            boolean isExtension = CdsLexer.tokens(source).stream().limit(1).anyMatch(first -> first.is("EXTENSION"));
            if (!isExtension && !source.contains("{")) {
                return List.of(BlockCheck.cutOff(last, "before its opening brace"));
            }
            return behaviorFaults(key.name(), source);
        }
        if (outline.keywords().isEmpty()) {
            return hasDefinition(source) ? List.of() : List.of(BlockCheck.cutOff(last, "before it defines anything"));
        }
        if (HAVE_BODY.contains(key.type()) && !source.contains("{")) {
            return List.of(BlockCheck.cutOff(last, "before its opening brace"));
        }
        if (outline.isExtension() || outline.name().equalsIgnoreCase(key.name())) {
            return List.of();
        }
        String message = SourceCheck.otherName(key.name(), outline.name());
        // The older kinds of definition may be named differently from their source.
        boolean isAllowed = Set.of("VIEW", "TABLE FUNCTION").contains(outline.keywords());
        return List.of((isAllowed
                        ? Diagnostic.warning(Codes.NAME_MISMATCH, message)
                        : Diagnostic.error(Codes.NAME_MISMATCH, message))
                .in("", outline.line()));
    }

    /** A definition of a kind that we do not know, or behind a line that we cannot read, is no sign of damage. */
    private static boolean hasDefinition(String source) {
        return CdsLexer.tokens(source).stream()
                .dropWhile(token -> OPENERS.stream().noneMatch(token::is))
                .anyMatch(token -> token.is("{"));
    }

    /** A behavior definition is named after its root entity, which is one of those that it defines a behavior for. */
    private static List<Diagnostic> behaviorFaults(String name, String source) {
        List<Token> tokens = CdsLexer.tokens(source);
        List<Token> entities = new ArrayList<>();
        for (int i = 3; i < tokens.size(); i++) {
            if (tokens.get(i - 3).is("DEFINE")
                    && tokens.get(i - 2).is("BEHAVIOR")
                    && tokens.get(i - 1).is("FOR")) {
                entities.add(tokens.get(i));
            }
        }
        if (entities.isEmpty()
                || tokens.get(0).is("EXTENSION")
                || entities.stream().anyMatch(entity -> entity.is(name))) {
            return List.of();
        }
        Token root = entities.get(0);
        return List.of(Diagnostic.error(
                        Codes.NAME_MISMATCH,
                        SourceCheck.otherName(name, root.text().toUpperCase(Locale.ROOT)))
                .in("", root.line()));
    }
}
