package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.aff.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses {@code define table}, {@code define structure} and {@code extend type}. */
final class DdlParser {
    private static final String EXTENSIONS = "foreign keys and search helps on included fields";

    private final DdlCursor cursor;
    private final List<Piece> pieces = new ArrayList<>();

    private DdlParser(DdlCursor cursor) {
        this.cursor = cursor;
    }

    /** @throws FormatException with line and column, if the text is not valid */
    static TableDefinition parse(String file, String text) {
        return new DdlParser(new DdlCursor(file, text)).definition();
    }

    private TableDefinition definition() {
        List<Piece> annotations = new ArrayList<>();
        Struct table = Annotations.OF_TABLE.read(cursor, annotations);
        if (cursor.accept("extend", "type")) {
            table = table.with("category", "appendStructure")
                    .with("baseTable", cursor.name("the table that is extended"));
            cursor.expect("with");
        } else if (cursor.accept("define", "table")) {
            table = table.with("category", "transparentTable");
        } else if (cursor.accept("define", "structure") || cursor.accept("define", "type")) {
            table = table.with("category", "structure");
        } else {
            throw cursor.expected("\"define table\", \"define structure\" or \"extend type\"", cursor.peek(0));
        }
        int line = cursor.lineOf(cursor.peek(0));
        String name = cursor.name("a name");
        cursor.expect("{");
        pieces.add(cursor.cut(DdlWriter.HEAD, annotations));
        List<Struct> fields = new ArrayList<>();
        while (!cursor.accept("}")) {
            component().ifPresent(fields::add);
        }
        cursor.accept(";");
        pieces.add(cursor.cut(DdlWriter.CLOSE, List.of()));
        if (cursor.peek(0).kind() != DdlToken.Kind.END) {
            throw cursor.expected("the end of the file", cursor.peek(0));
        }
        pieces.add(cursor.cut(DdlWriter.TAIL, List.of()));
        return new TableDefinition(name, line, table.with("fields", ValueList.of(fields)), pieces, cursor.leftovers());
    }

    /** A field or an include; empty for an append structure's extension of a field that is not its own. */
    private Optional<Struct> component() {
        List<Piece> annotations = new ArrayList<>();
        DdlToken first = cursor.peek(0);
        Struct field = Annotations.OF_FIELD.read(cursor, annotations);
        if (isExtension()) {
            extensions(first);
            cursor.expect(";");
            pieces.add(cursor.cut("extend", annotations));
            return Optional.empty();
        }
        if (acceptKeyword("key")) {
            field = field.with("key", Flag.TRUE);
        }
        if (acceptKeyword("include")) {
            field = include(field);
        } else {
            String name = cursor.name("a field or \"}\"");
            cursor.expect(":");
            boolean isGroup = cursor.peek(0).is("include")
                    && cursor.peek(1).isName()
                    && !cursor.peek(1).is("not")
                    && !cursor.peek(1).is("with");
            field = isGroup && cursor.accept("include")
                    ? include(field.with("groupName", name))
                    : type(field.with("name", name));
        }
        field = additions(field);
        if (field.get("foreignKey").isPresent() && !Annotations.hasForeignKey(field)) {
            throw cursor.error(
                    first.start(), "the field has annotations of a foreign key, but no \"with foreign key\"");
        }
        extensions(cursor.peek(0));
        cursor.expect(";");
        pieces.add(cursor.cut(DdlWriter.idOf(field), annotations));
        return Optional.of(field);
    }

    private Struct include(Struct field) {
        Struct include = field.with("include", cursor.name("a structure"));
        return cursor.accept("with", "suffix") ? include.with("suffix", cursor.name("a suffix")) : include;
    }

    private Struct type(Struct field) {
        Struct typed = cursor.accept("reference", "to") ? field.with("isReference", Flag.TRUE) : field;
        if (cursor.accept("abap", ".")) {
            return BuiltInTypes.read(cursor, typed);
        }
        typed = typed.with("typeName", cursor.name("a type"));
        DdlToken next = cursor.peek(0);
        if (cursor.accept("boxed")) {
            cursor.leave(next, field.text("name"), "boxed components");
        }
        return typed;
    }

    private Struct additions(Struct field) {
        Struct current = field;
        while (true) {
            Optional<Struct> next = cursor.accept("not", "null")
                    ? Optional.of(current.with("notNull", Flag.TRUE))
                    : Bindings.read(cursor, current);
            if (next.isEmpty()) {
                return current;
            }
            current = next.get();
        }
    }

    /** Takes the clauses that change fields of an included or extended structure. */
    private void extensions(DdlToken first) {
        boolean found = false;
        while (cursor.peek(0).is("@") || isExtension()) {
            if (cursor.peek(0).is("@") && !extensionFollows()) {
                break;
            }
            while (!isExtension()) {
                cursor.take();
            }
            cursor.expect("extend");
            cursor.name("a field");
            cursor.expect(":");
            Struct changed = Struct.EMPTY;
            do {
                changed = additions(changed);
            } while (cursor.accept("remove", "foreign", "key") || cursor.accept("remove", "value", "help"));
            found = true;
        }
        if (found) {
            cursor.leave(first, "extend", EXTENSIONS);
        }
    }

    private boolean isExtension() {
        return isExtension(0);
    }

    private boolean isExtension(int ahead) {
        return cursor.peek(ahead).is("extend")
                && cursor.peek(ahead + 1).isName()
                && cursor.peek(ahead + 2).is(":");
    }

    /** Annotations in front of a semicolon belong to an extension, unless the semicolon was forgotten. */
    private boolean extensionFollows() {
        int ahead = 0;
        while (!isExtension(ahead)
                && !cursor.peek(ahead).is(";")
                && cursor.peek(ahead).kind() != DdlToken.Kind.END) {
            ahead++;
        }
        return isExtension(ahead);
    }

    /** A field may be named like a keyword; then a colon follows it. */
    private boolean acceptKeyword(String keyword) {
        return !cursor.peek(1).is(":") && cursor.accept(keyword);
    }
}
