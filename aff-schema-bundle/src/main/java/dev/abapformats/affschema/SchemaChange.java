package dev.abapformats.affschema;

/** One change of a schema, at the path of a field such as {@code fields[].length}. */
record SchemaChange(String path, ChangeKind rule, String detail) {}
