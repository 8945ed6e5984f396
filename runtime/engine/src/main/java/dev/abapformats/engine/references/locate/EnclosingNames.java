package dev.abapformats.engine.references.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the elements or members that are open where the start of a file ends. */
final class EnclosingNames {
    private static final Pattern TAG = Pattern.compile("<(/?)([^\\s<>/?!]++)[^<>]*+>");
    private static final Pattern TOKEN = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"(\\s*+:)?|[{}]");

    private EnclosingNames() {}

    static List<String> in(String path, String start) {
        String name = path.toLowerCase(Locale.ROOT);
        return name.endsWith(".xml") ? inXml(start) : name.endsWith(".json") ? inJson(start) : List.of();
    }

    /** ABAP's serializer calls a row {@code item} if its type has no name, which tells a reader nothing. */
    private static List<String> inXml(String start) {
        List<String> open = new ArrayList<>();
        for (Matcher tag = TAG.matcher(start); tag.find(); ) {
            if (!tag.group(1).isEmpty() && !open.isEmpty()) {
                open.removeLast();
            } else if (!tag.group().endsWith("/>")) {
                open.add(tag.group(2));
            }
        }
        open.removeIf(element -> element.equals("item") || element.contains(":"));
        return open;
    }

    /** An object that has nothing but a text before its list, as a table has its name before its rows, goes by that text. */
    private static List<String> inJson(String start) {
        List<Level> open = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(start); token.find(); ) {
            if (token.group().equals("{")) {
                open.add(new Level());
            } else if (!open.isEmpty() && token.group().equals("}")) {
                open.removeLast();
            } else if (!open.isEmpty()) {
                open.getLast().note(token.group(1).replace("\\/", "/"), token.group(2) != null);
            }
        }
        List<String> names = new ArrayList<>();
        for (Level level : open) {
            boolean isTitled = names.size() < open.size() - 1 && level.members == 2 && !level.title.isEmpty();
            names.add(isTitled ? level.title : level.member);
        }
        return names;
    }

    private static final class Level {
        private int members;
        private String member = "";
        private String title = "";

        void note(String text, boolean isName) {
            if (isName) {
                members++;
                member = text;
            } else if (members == 1) {
                title = text;
            }
        }
    }
}
