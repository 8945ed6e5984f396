package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.engine.plugin.Format;
import dev.abapformats.engine.read.OpenRepository;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The repositories of a conversion.
 *
 * @param source the one that is read
 * @param earlier the one that is updated, if any
 */
public record Sides(OpenRepository source, @Nullable OpenRepository earlier) {

    /**
     * Indexes both. A format that had to assume the root package's name is told the other side's, so that no object
     * seems to have moved.
     *
     * @param to the format of the target's files; null if they are no repository
     */
    public static Sides open(
            Format from,
            FileTree files,
            Map<String, String> options,
            String rootPackage,
            @Nullable Format to,
            FileTree existing)
            throws IOException {
        OpenRepository source = OpenRepository.index(from, files, options, rootPackage);
        if (to == null) {
            return new Sides(source, null);
        }
        OpenRepository earlier = OpenRepository.index(to, existing, Map.of(), "");
        String sourceRoot = source.repository().rootPackage();
        String targetRoot = earlier.repository().rootPackage();
        if (sourceRoot.equals(targetRoot)) {
            return new Sides(source, earlier);
        }
        if (rootPackage.isEmpty()
                && assumed(source)
                && !targetRoot.isEmpty()
                && !earlier.index().objects().isEmpty()) {
            return new Sides(OpenRepository.index(from, files, options, targetRoot), earlier);
        }
        boolean tells = assumed(earlier) && !sourceRoot.isEmpty();
        return new Sides(source, tells ? OpenRepository.index(to, existing, Map.of(), sourceRoot) : earlier);
    }

    private static boolean assumed(OpenRepository repository) {
        return repository.repository().rootPackage().isEmpty()
                || repository.diagnostics().stream()
                        .anyMatch(diagnostic -> diagnostic.code().equals(Codes.ASSUMED));
    }
}
