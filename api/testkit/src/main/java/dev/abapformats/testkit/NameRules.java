package dev.abapformats.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What the registry asks of an id, and what every file system asks of a path. */
final class NameRules {
    private static final Pattern ID = Pattern.compile("(?=.{3,50}$)(?:@[a-z0-9._-]+/)?[a-z][a-z0-9._-]*");
    private static final Pattern UNUSABLE_SEGMENT = Pattern.compile(
            "(?is)|.*[<>:\"\\\\|?*\\x00-\\x1f].*|.*[. ]|\\.git|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private NameRules() {}

    static void checkId(String id) {
        assertTrue(
                ID.matcher(id).matches(),
                "The id \"" + id + "\" must be 3 to 50 characters of (?:@[a-z0-9._-]+/)?[a-z][a-z0-9._-]*");
    }

    static void checkPaths(List<String> paths) {
        Map<String, String> seen = new HashMap<>();
        for (String path : paths) {
            for (String segment : path.split("/", -1)) {
                assertFalse(
                        UNUSABLE_SEGMENT.matcher(segment).matches(),
                        "The path \"" + path + "\" leaves the target, or cannot exist on Windows");
            }
            String twin = seen.put(path.toLowerCase(Locale.ROOT), path);
            assertNull(twin, "The paths " + twin + " and " + path + " differ only in case");
        }
    }
}
