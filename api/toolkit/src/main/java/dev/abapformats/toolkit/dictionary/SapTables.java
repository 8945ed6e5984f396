package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.function.names.GroupNames;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.types.TableDefinition;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The mapping of each type of the vocabulary to SAP's base tables.
 *
 * <p>Rows hold what people author, and no state, user or date. A few have cells that the base table lacks but its
 * dictionary view has, and texts that SAP keeps in clusters appear as rows: {@code TEXTPOOLT} with a column
 * {@code PROGRAM}, and {@code DOKTL} for the lines of long texts.
 */
public final class SapTables {
    private static final Map<String, Mapping> MAPPINGS = new ConcurrentHashMap<>();

    private SapTables() {}

    /** A type's mapping. Only the declarations of the types asked for are loaded. */
    public static Optional<Mapping> mappingOf(String type) {
        return ObjectTypes.of(type).map(known -> MAPPINGS.computeIfAbsent(type, code -> load(known)));
    }

    private static Mapping load(ObjectType type) {
        List<Binding> bindings = new ArrayList<>();
        for (String entry :
                String.join("\n", type.lines(ObjectTypes.class, ".tables")).split("\n(?! )")) {
            if (entry.startsWith("step ")) {
                Object step = type.step(ObjectTypes.class, entry.substring("step ".length()), Object.class);
                bindings.addAll(
                        step instanceof Supplier<?> coded
                                ? ((Mapping) coded.get()).bindings()
                                : List.of((Binding) step));
            } else {
                TableDefinition.parse(entry.lines().toList())
                        .forEach(table -> bindings.add(new TableBinding(type, table)));
            }
        }
        if (type.hasLongTexts()) {
            bindings.add(new LongTexts());
        }
        return new Mapping(bindings);
    }

    /** The program that holds an object's text pool and screens. */
    public static String mainProgram(ObjectKey key) {
        return switch (key.type()) {
            case "CLAS" -> include(key.name(), "CP");
            case "FUGR" -> inGroup(key.name(), GroupNames.MAIN);
            default -> key.name();
        };
    }

    /** The name of a generated include: the object's name, filled up with {@code =}, and a suffix. */
    public static String include(String name, String suffix) {
        return name + "=".repeat(Math.max(30 - name.length(), 0)) + suffix;
    }

    /** A function group's name with a prefix, which goes behind the namespace: {@code /DMO/SAPLFLIGHT}. */
    public static String inGroup(String group, String prefix) {
        return GroupNames.prefixed(group, prefix);
    }

    /** The cell for an object's ABAP language version, as programs and classes spell it. */
    public static String programVersion(Struct properties) {
        return switch (properties.text("header.abapLanguageVersion")) {
            case "keyUser" -> "2";
            case "cloudDevelopment" -> "5";
            case "nonUnicode" -> "";
            default -> properties.flag("nonUnicode") ? "" : "X";
        };
    }
}
