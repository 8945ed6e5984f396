package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.regex.Pattern;

/** What Windows demands of the name of a file or folder. */
public final class WindowsName {
    private static final String FORBIDDEN = "<>:\"\\|?*";
    private static final int MAX_NAME = 255;
    private static final Pattern DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\\..*)?");

    private WindowsName() {}

    /** Why a name cannot exist there; empty if it can. */
    public static String faultOf(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || FORBIDDEN.indexOf(c) >= 0) {
                return "it holds " + (c < ' ' ? "a control character" : "the character " + c);
            }
        }
        if (name.endsWith(" ") || name.endsWith(".")) {
            return "it ends in a blank or a dot";
        }
        if (name.length() > MAX_NAME) {
            return "it is longer than " + MAX_NAME + " characters";
        }
        return DEVICE.matcher(name).matches() ? "it is the name of a device" : "";
    }

    /** Refuses a path with such a name. Java would not: it writes {@code aux.prog.abap} to the device, and so to nowhere. */
    public static void require(String path) {
        for (String name : path.split("/")) {
            String fault = faultOf(name);
            if (!fault.isEmpty()) {
                String message = "\"" + name + "\" cannot exist on Windows: " + fault
                        + ". Rename the object or leave it out, or convert on another system.";
                throw new FormatException(
                        Diagnostic.error(Codes.WINDOWS_NAME, message).in(path));
            }
        }
    }
}
