package dev.abapformats.gcts.types;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How a system transports a type that its kernel does not know. gCTS keeps a copy for each such type in a repository.
 * A type declares it in {@code CODE.transport}:
 *
 * <pre>
 * OBJH LANGDEP=X OBJNAMELEN=40        the cells of the head, beyond the usual ones; OBJM has those of a method
 * OBJT CDS metadata extension         its English title
 * 1 *DDLXSRC 2 /&amp;A                    a piece: its number, its table, and the length and mask of its key
 * 2 DOCU 3 AA/&amp;                       a piece that is a long text
 * </pre>
 *
 * {@code *} marks the primary table.
 */
public final class TransportDefinition {
    /** Such a definition is a maintenance object of the kind L, and has its tables. */
    public static final List<String> TABLES = List.of("OBJH", "OBJM", "OBJS", "OBJSL", "OBJT");

    private final String code;
    private final Tables tables = new Tables();

    private TransportDefinition(String code, List<String> lines) {
        this.code = code;
        for (String line : lines) {
            String[] words = line.split(" ", 2);
            switch (words[0]) {
                case "OBJH" ->
                    addCells("OBJH", words[1])
                            .fill("OBJCATEG", "SYST")
                            .fill("CHECKID", "L")
                            .fill("OBJTRANSP", "2");
                case "OBJM" -> addCells("OBJM", words[1]);
                case "OBJT" -> add("OBJT").set("LANGUAGE", "E").set("DDTEXT", words[1]);
                default -> addPiece(words[0], (words[1] + " ").split(" ", 3));
            }
        }
    }

    /** A type's definition; empty if the type needs none. */
    public static Optional<TransportDefinition> of(String code) {
        return ObjectTypes.of(code)
                .map(type -> type.lines(TransportDefinition.class, ".transport"))
                .filter(lines -> !lines.isEmpty())
                .map(lines -> new TransportDefinition(code, lines));
    }

    /** How gCTS stores the {@link #TABLES}. */
    public static StoredType storage() {
        return StoredTypes.of("TOBJ").orElseThrow();
    }

    /** The definition's file, with the columns of a repository's release. */
    public Bytes file(Nametabs repository, Dialect dialect) {
        Nametabs nametabs = repository.ofType("TOBJ", storage().nametabs());
        Map<String, Value> content = new TreeMap<>();
        for (String table : tables.names()) {
            content.put(table, nametabs.find(table).orElseThrow().write(tables.rows(table), dialect));
        }
        return dialect.write(Struct.of(content));
    }

    private void addPiece(String number, String[] words) {
        String table = words[0].replace("*", "");
        String mask = words[2].stripTrailing();
        Row piece = add("OBJSL").set("TRWCOUNT", number).set("PRIM_TABLE", words[0].startsWith("*"));
        if (table.equals("DOCU")) {
            piece.set("TPGMID", "LIMU")
                    .set("TOBJECT", table)
                    .set("TOBJ_NAME", mask)
                    .set("MASKNLEN", words[1]);
            return;
        }
        piece.set("TPGMID", "R3TR")
                .set("TOBJECT", "TABU")
                .set("TOBJ_NAME", table)
                .set("TOBJKEY", mask)
                .set("MASKNLEN", table.length())
                .set("MASKKLEN", words[1]);
        if (tables.rows("OBJS").stream().noneMatch(row -> row.is("TABNAME", table))) {
            add("OBJS").fillFrom(piece).set("TABNAME", table).set("DDIC", true);
        }
    }

    private Row addCells(String table, String cells) {
        Row row = add(table);
        for (String cell : cells.split(" ")) {
            row.set(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
        }
        return row;
    }

    private Row add(String table) {
        return tables.add(table).set("OBJECTNAME", code).set("OBJECTTYPE", "L");
    }
}
