package dev.abapformats.abapgit.types;

import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The types that abapGit stores as XML and that are mapped. */
public final class XmlTypes {
    private static final Map<String, Optional<XmlType>> LOADED = new ConcurrentHashMap<>();

    private XmlTypes() {}

    /** A type's declaration: its own class, or else what follows from its tables. */
    public static Optional<XmlType> of(String code) {
        return ObjectTypes.of(code).flatMap(type -> LOADED.computeIfAbsent(code, key -> load(type)));
    }

    private static Optional<XmlType> load(ObjectType type) {
        return type.find(XmlTypes.class, "Xml", XmlType.class)
                .or(() -> type.tables().isEmpty() ? Optional.empty() : Optional.of(PlainXml.of(type)));
    }
}
