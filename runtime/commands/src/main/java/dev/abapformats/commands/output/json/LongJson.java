package dev.abapformats.commands.output.json;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.toolkit.text.JsonText;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Prints a JSON document whose lists may be too long to build in memory. */
public final class LongJson {
    /** Stands for a list in a document. No text of a user's can look like it once it is quoted. */
    public static final Text LIST = new Text("\0");

    private static final String MARK = JsonText.compact(LIST);

    private LongJson() {}

    /** The lists take the places of the marks, in order. */
    public static void print(Printer out, Struct document, List<Stream<? extends Value>> lists) {
        Iterator<Stream<? extends Value>> next = lists.iterator();
        for (String line : JsonText.pretty(document).split("\n")) {
            int at = line.indexOf(": " + MARK);
            if (at < 0) {
                out.line(line);
            } else {
                printList(
                        out, line.substring(0, at + 2), next.next().iterator(), line.substring(at + 2 + MARK.length()));
            }
        }
    }

    /** A document that is one list. */
    public static void print(Printer out, Stream<? extends Value> list) {
        printList(out, "", list.iterator(), "");
    }

    private static void printList(Printer out, String start, Iterator<? extends Value> items, String end) {
        if (!items.hasNext()) {
            out.line(start, "[]", end);
            return;
        }
        String indent = " ".repeat(start.length() - start.stripLeading().length());
        out.line(start, "[");
        while (items.hasNext()) {
            String item = JsonText.pretty(items.next()).stripTrailing() + (items.hasNext() ? "," : "");
            out.lines(item.indent(indent.length() + 2));
        }
        out.line(indent, "]", end);
    }
}
