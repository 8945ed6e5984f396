package dev.abapformats.abapgit.types;

import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** How abapGit stores each type, as its file {@code CODE.sections} says. */
public final class XmlTypes {
    static final String MAY_BE_JSON = "alsoJson";

    private static final List<String> JSON = List.of("json");
    private static final Map<String, Optional<XmlType>> LOADED = new ConcurrentHashMap<>();
    private static final Map<String, List<String>> LINES = new ConcurrentHashMap<>();

    private XmlTypes() {}

    /** The declaration of a type that abapGit stores as XML, and that is mapped. */
    public static Optional<XmlType> of(String code) {
        return ObjectTypes.of(code).flatMap(type -> LOADED.computeIfAbsent(code, _ -> load(type)));
    }

    /** Whether abapGit always stores a type in SAP's file format. */
    public static boolean isJson(String code) {
        return AffTypes.all().contains(code) && linesOf(code).equals(JSON);
    }

    /** Whether abapGit takes a type both as XML and in SAP's file format. */
    public static boolean isAlsoJson(String code) {
        return linesOf(code).contains(MAY_BE_JSON);
    }

    private static Optional<XmlType> load(ObjectType type) {
        List<String> lines = linesOf(type.code());
        if (lines.isEmpty()) {
            return type.tables().isEmpty() ? Optional.empty() : Optional.of(PlainRules.generic(new XmlType(type)));
        }
        return lines.equals(JSON) ? Optional.empty() : Optional.of(SectionsFile.read(new XmlType(type), lines));
    }

    /** A type without a vocabulary has no subject. */
    private static List<String> linesOf(String code) {
        String name = ObjectTypes.of(code).map(ObjectType::subject).orElse("other") + "/" + code + ".sections";
        return LINES.computeIfAbsent(
                code,
                _ -> XmlTypes.class.getResource(name) == null ? List.of() : Resources.lines(XmlTypes.class, name));
    }
}
