package dev.abapformats.engine.validate;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.engine.files.WindowsName;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the paths that git cannot check out on Windows or macOS. */
final class WindowsNames {

    private WindowsNames() {}

    static void check(List<String> paths, Consumer<Diagnostic> findings) {
        Map<String, String> seen = new HashMap<>();
        for (String path : paths) {
            // From the file up to the first folder that an earlier path has vouched for.
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                String part = path.substring(0, end);
                String earlier = seen.putIfAbsent(folded(part), part);
                if (part.equals(earlier)) {
                    break;
                }
                String name = FileTree.nameOf(part);
                String fault = WindowsName.faultOf(name);
                if (!fault.isEmpty()) {
                    String message = "\"" + name + "\" cannot exist on Windows: " + fault + ". Rename it.";
                    findings.accept(
                            Diagnostic.warning(Codes.WINDOWS_NAME, message).in(path, 1));
                }
                if (earlier != null && end == path.length()) {
                    String message =
                            "On Windows and macOS this is the same file as " + earlier + ". Rename or remove one.";
                    findings.accept(
                            Diagnostic.error(Codes.PATH_COLLISION, message).in(path, 1));
                }
            }
        }
    }

    private static String folded(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > 127) {
                return java.text.Normalizer.normalize(lower, java.text.Normalizer.Form.NFC);
            }
        }
        return lower;
    }
}
