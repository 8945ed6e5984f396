package dev.abapformats.gcts.types;

import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The mapped types. */
public final class StoredTypes {
    private static final Map<String, Optional<StoredType>> LOADED = new ConcurrentHashMap<>();

    private StoredTypes() {}

    /** How a type is stored; empty if it has no mapping. */
    public static Optional<StoredType> of(String code) {
        return ObjectTypes.of(code).flatMap(type -> LOADED.computeIfAbsent(code, key -> load(type)));
    }

    private static Optional<StoredType> load(ObjectType type) {
        List<TableDefinition> tables = new ArrayList<>(type.tables());
        tables.addAll(TableDefinition.parse(type.lines(StoredTypes.class, ".tables")));
        return tables.isEmpty() && type.lines(StoredTypes.class, ".storage").isEmpty()
                ? Optional.empty()
                : Optional.of(new StoredType(type, tables));
    }
}
