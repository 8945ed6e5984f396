package dev.abapformats.toolkit.types;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The declared types. No list names them: a type is there because its vocabulary is, as {@code SUBJECT/CODE.txt}. */
public final class ObjectTypes {
    private static final String VOCABULARY = ".txt";
    private static final int CODE_LENGTH = 4;
    private static final Map<String, ObjectType> BY_CODE = find();
    private static final List<ObjectType> ALL = List.copyOf(BY_CODE.values());

    private ObjectTypes() {}

    /** All types, sorted by code. None of their declarations is read for this. */
    public static List<ObjectType> all() {
        return ALL;
    }

    /** The type with a code such as {@code CLAS}. */
    public static Optional<ObjectType> of(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    private static Map<String, ObjectType> find() {
        Map<String, ObjectType> types = new TreeMap<>();
        for (String path : ResourceFolder.filesBelow(ObjectTypes.class)) {
            int start = path.indexOf('/') + 1;
            if (path.endsWith(VOCABULARY)
                    && path.length() == start + CODE_LENGTH + VOCABULARY.length()
                    && Character.isUpperCase(path.charAt(start))) {
                String code = path.substring(start, start + CODE_LENGTH);
                types.put(code, new ObjectType(code, path.substring(0, start - 1)));
            }
        }
        return types;
    }
}
