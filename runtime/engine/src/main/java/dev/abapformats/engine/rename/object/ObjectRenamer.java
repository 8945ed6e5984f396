package dev.abapformats.engine.rename.object;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.references.References;
import dev.abapformats.engine.references.scan.LocalNames;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NewNames;
import dev.abapformats.toolkit.abap.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Gives one object its new names.
 *
 * @param inFileName how the object's format spells a name in that of a file
 */
public record ObjectRenamer(NewNames names, boolean includesLiterals, UnaryOperator<String> inFileName) {
    private static final int LONGEST_LINE = 255;

    /**
     * An object under its new names.
     *
     * @param fileNames what the name of each of its files becomes, as far as it has a name in it
     * @param faults errors that say why the object cannot have these names
     */
    public record Renamed(AbapObject object, UnaryOperator<String> fileNames, List<Diagnostic> faults) {}

    /**
     * The object as it is to be. One without a model stays as it is, unless its name follows that of another.
     *
     * @param hidden whether a name means what another include of the object's program, or a superclass, declares
     */
    public Renamed rename(AbapObject object, Predicate<Symbol> hidden, Doubts doubts) {
        References scanned = References.of(object);
        Scope scope = new Scope(object, scanned.localNames(), names, hidden, includesLiterals, doubts);
        List<Reference> references = scanned.all();
        Map<ModelPath, List<Reference>> inValues = new HashMap<>();
        Map<String, List<Reference>> inSources = new HashMap<>();
        // A name may hold another, as a conversion routine's module does, and then the longer one has the place.
        for (Reference reference : references.stream()
                .sorted(Comparator.comparingInt(found -> -found.symbol().name().length()))
                .toList()) {
            switch (reference.place()) {
                case Place.InValue value ->
                    inValues.computeIfAbsent(value.path(), _ -> new ArrayList<>())
                            .add(reference);
                case Place.InSource source ->
                    inSources
                            .computeIfAbsent(source.role(), _ -> new ArrayList<>())
                            .add(reference);
                case Place.InName _ -> {}
            }
        }

        List<String> faults = new ArrayList<>();
        ValueRenamer values = new ValueRenamer(scope, inValues, faults);
        Struct properties = values.properties();
        Map<String, Struct> translations = new HashMap<>(object.translations());
        translations.replaceAll((_, texts) -> values.translation(texts));
        Map<String, String> sources = new HashMap<>();
        Map<String, String> byOldText = new HashMap<>();
        object.sources().forEach((role, source) -> {
            String renamed = new SourceRenamer(scope, role, source).rename(inSources.getOrDefault(role, List.of()));
            checkLines(role, source, renamed, faults);
            byOldText.put(source, renamed);
            sources.put(roleOf(role), renamed);
        });
        RemainderRenamer remainder = new RemainderRenamer(scope, byOldText, inFileName);
        AbapObject renamed = new AbapObject(
                names.keyOf(object.key()),
                names.packageOf(object.packageName()),
                properties,
                sources,
                translations,
                remainder.rename(object.remainder()));
        checkMeaning(references, renamed, scope, faults);
        return new Renamed(
                renamed,
                remainder::fileName,
                faults.stream()
                        .map(fault ->
                                Diagnostic.error(Codes.INVALID_NAME, fault).about(object.key()))
                        .toList());
    }

    private String roleOf(String role) {
        for (Map.Entry<String, SymbolKind> part : Map.of(
                        Sources.FUNCTION, SymbolKind.FUNCTION, Sources.INCLUDE, SymbolKind.INCLUDE)
                .entrySet()) {
            if (role.startsWith(part.getKey())) {
                String name = role.substring(part.getKey().length());
                return part.getKey()
                        + names.of(new Symbol(part.getValue(), name)).orElse(name);
            }
        }
        return role;
    }

    private static void checkLines(String role, String before, String after, List<String> faults) {
        if (after.length() <= LONGEST_LINE || after.equals(before)) {
            return;
        }
        Iterator<String> old = before.lines().iterator();
        int number = 0;
        for (String line : after.lines().toList()) {
            number++;
            int length = old.next().length();
            if (line.length() > LONGEST_LINE && length <= LONGEST_LINE) {
                faults.add("Line " + number + " of the source \"" + role + "\" would have " + line.length()
                        + " characters, but may have only " + LONGEST_LINE + ".");
            }
        }
    }

    /** A new name must not be one that the code declares for something else. */
    private void checkMeaning(List<Reference> before, AbapObject renamed, Scope scope, List<String> faults) {
        Map<Symbol, Integer> expected = new TreeMap<>();
        for (Reference reference : before) {
            Symbol symbol = reference.symbol();
            if (reference.role().isRequired()
                    && reference.place() instanceof Place.InSource
                    && LocalNames.canBeHidden(symbol.kind())) {
                scope.newNameOf(reference)
                        .filter(name -> !name.equals(symbol.name()))
                        .ifPresent(name -> expected.merge(new Symbol(symbol.kind(), name), 1, Integer::sum));
            }
        }
        if (!expected.isEmpty()) {
            References.of(renamed)
                    .all()
                    .forEach(reference -> expected.computeIfPresent(reference.symbol(), (_, count) -> count - 1));
        }
        expected.forEach((symbol, missing) -> {
            if (missing > 0 || scope.isHidden(symbol)) {
                faults.add("The new name " + symbol.name() + " is one that the code declares for something else.");
            }
        });
    }
}
