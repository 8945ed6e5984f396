package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a label or button shows. The kernel keeps it as one text, such as <code>@0Y\QCreate@ New</code>.
 *
 * @param icon the icon's name, or empty
 */
record Caption(String icon, String tooltip, String text) {
    private static final Pattern PREFIXED = Pattern.compile("(?s)@(\\w\\w)?(?:\\\\Q([^@]+))?@(.*)");

    static Caption of(Struct field) {
        return new Caption(field.text("icon"), field.text("tooltip"), field.text("text"));
    }

    /** An icon that we have no name for stays part of the text. */
    static Caption parse(String stored) {
        Matcher parts = PREFIXED.matcher(stored);
        if (parts.matches()) {
            String icon = parts.group(1) == null ? "" : Icons.NAMES.getOrDefault(parts.group(1), "");
            String rest = parts.group(3);
            Caption caption = new Caption(
                    icon,
                    Objects.toString(parts.group(2), ""),
                    !icon.isEmpty() && rest.startsWith(" ") ? rest.substring(1) : rest);
            if (caption.stored().equals(stored)) {
                return caption;
            }
        }
        return new Caption("", "", stored);
    }

    String stored() {
        return (prefix(icon.isEmpty() ? "" : Icons.CODES.getOrDefault(icon, "")) + text).stripTrailing();
    }

    /** How much of a field's length the icon and tooltip take. */
    int prefixLength() {
        return prefix(icon.isEmpty() ? "" : "00").length();
    }

    private String prefix(String code) {
        return code.isEmpty() && tooltip.isEmpty()
                ? ""
                : "@" + code + (tooltip.isEmpty() ? "" : "\\Q" + tooltip) + (code.isEmpty() ? "@" : "@ ");
    }

    private static final class Icons {
        static final Map<String, String> NAMES = new HashMap<>();
        static final Map<String, String> CODES = new HashMap<>();

        static {
            for (String word : String.join(" ", Resources.lines(Caption.class, "icons.txt"))
                    .split(" ", -1)) {
                String name = "ICON_" + word.substring(3);
                NAMES.putIfAbsent(word.substring(0, 2), name);
                CODES.put(name, word.substring(0, 2));
            }
        }
    }
}
