package dev.abapformats.engine.registry;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two parts of a version that decide compatibility. */
record ApiVersion(int major, int minor) {

    /** What OSGi assumes where no version is named. */
    static final ApiVersion NONE = new ApiVersion(0, 0);

    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?");

    /** The first version in a text, which for a range is its floor. */
    static ApiVersion parse(String text) {
        Matcher numbers = NUMBERS.matcher(text);
        if (!numbers.find()) {
            return NONE;
        }
        String minor = numbers.group(2);
        return new ApiVersion(Integer.parseInt(numbers.group(1)), minor == null ? 0 : Integer.parseInt(minor));
    }

    boolean isNone() {
        return major == 0 && minor == 0;
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
