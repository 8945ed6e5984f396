package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A stretch of a text file that the model generates. Cutting a file into pieces lets the remainder hold only those
 * that a person laid out differently, and lets each give way alone when the model changes.
 *
 * @param id what the piece stands for, such as a field's name
 * @param leading the pieces above it that belong to it, such as annotations
 * @param before the blank space and comments in front of it
 * @param text the piece itself
 * @param after the comment behind it; the next piece must start on a new line
 */
public record Piece(String id, List<Piece> leading, String before, String text, String after) {
    private static final String ID = "id";

    /** How the pieces of two versions of a file are matched. */
    static final Shape SHAPE = new Shape() {
        @Override
        public Shape member(String name) {
            return this;
        }

        @Override
        public List<String> keys() {
            return List.of(ID);
        }
    };

    /** Copies the leading pieces. */
    public Piece {
        leading = List.copyOf(leading);
    }

    /** A piece with nothing that belongs to it. */
    public static Piece of(String id, String before, String text) {
        return new Piece(id, List.of(), before, text, "");
    }

    static ValueList tree(List<Piece> pieces) {
        List<Value> items = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            String comments = piece.before.stripLeading();
            Map<String, Value> members = new LinkedHashMap<>();
            members.put(ID, new Text(piece.id));
            members.put("leading", tree(piece.leading));
            members.put("gap", new Text(piece.before.substring(0, piece.before.length() - comments.length())));
            members.put("comments", new Text(comments));
            members.put("text", new Text(piece.text));
            members.put("after", new Text(piece.after));
            items.add(Struct.of(members));
        }
        return new ValueList(items);
    }

    static StringBuilder join(ValueList tree, StringBuilder out) {
        for (Struct piece : tree.structs()) {
            if (piece.members().get("leading") instanceof ValueList leading) {
                join(leading, out);
            }
            out.append(piece.text("gap")).append(piece.text("comments"));
            out.append(piece.text("text")).append(piece.text("after"));
        }
        return out;
    }
}
