package dev.abapformats.abapgit.pull;

import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds an element in the text of a file that has been parsed, since the parsed document keeps no lines. */
final class ElementLines {
    private static final Pattern TAG = Pattern.compile("<(/?)([^\\s<>/?!]++)[^<>]*+>");
    private static final List<String> ENVELOPE = List.of("abapGit", "asx:abap", "asx:values");

    private ElementLines() {}

    /**
     * The line of an element, or else of the nearest one around where it belongs; 0 if even its section is absent.
     *
     * @param names the way to it from the sections
     * @param value its text, or empty for any
     * @param row which of its parents has it, counted from 1 through the file; 0 for any
     */
    static int of(String xml, List<String> names, String value, int row) {
        List<String> open = new ArrayList<>();
        int nearest = -1;
        int deepest = 0;
        int rows = 0;
        for (Matcher tag = TAG.matcher(xml); tag.find(); ) {
            if (ENVELOPE.contains(tag.group(2))) {
                continue;
            }
            boolean opens = tag.group(1).isEmpty();
            if (opens) {
                open.add(tag.group(2));
            }
            int depth = open.size();
            if (opens && depth <= names.size() && open.equals(names.subList(0, depth))) {
                rows += depth == names.size() - 1 ? 1 : 0;
                boolean isInRow = row == 0 || row == rows || depth < names.size() - 1;
                if (isInRow && depth == names.size() && (value.isEmpty() || xml.startsWith(value + "<", tag.end()))) {
                    return TextFiles.lineAt(xml, tag.start());
                }
                if (isInRow && depth > deepest) {
                    deepest = depth;
                    nearest = tag.start();
                }
            }
            if (depth > 0 && (!opens || tag.group().endsWith("/>"))) {
                open.removeLast();
            }
        }
        return nearest < 0 ? 0 : TextFiles.lineAt(xml, nearest);
    }
}
