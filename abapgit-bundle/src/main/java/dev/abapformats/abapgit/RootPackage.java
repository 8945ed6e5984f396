package dev.abapformats.abapgit;

import dev.abapformats.api.model.ObjectKey;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Makes up the name of the root package, which abapGit does not store. */
final class RootPackage {
    private static final Pattern PACKAGE = Pattern.compile("(?:[YZ$]|/\\w+/)\\w+");
    private static final Pattern KIND = Pattern.compile("^([YZ]|/\\w+/)(?:CL|CX|IF|BP)_");

    private RootPackage() {}

    /**
     * The repository's name if that could be a package's, otherwise the start that most objects' names share.
     *
     * @param room the most characters that leave the subpackages valid names
     */
    static String derive(String repositoryName, Collection<ObjectKey> objects, int room) {
        String name = repositoryName.toUpperCase(Locale.ROOT);
        String root = PACKAGE.matcher(name).matches() ? name : stem(objects);
        return root.length() <= room ? root : root.substring(0, Math.max(room, 2));
    }

    private static String stem(Collection<ObjectKey> objects) {
        Map<String, Integer> counts = new TreeMap<>();
        int total = 0;
        for (ObjectKey key : objects) {
            if (PACKAGE.matcher(key.name()).matches()) {
                total++;
                String name = KIND.matcher(key.name()).replaceFirst("$1") + "_";
                counts.merge(name.substring(0, Math.max(name.lastIndexOf('/') + 1, 1)) + "MAIN", 1, Integer::sum);
                for (int end = name.indexOf('_'); end > 0; end = name.indexOf('_', end + 1)) {
                    counts.merge(name.substring(0, end), 1, Integer::sum);
                }
            }
        }
        String best = "ZMAIN";
        int bestScore = 0;
        for (Map.Entry<String, Integer> stem : counts.entrySet()) {
            int score = stem.getKey().endsWith("MAIN") ? 1 : stem.getKey().length();
            if (stem.getValue() * 2 > total
                    && score > bestScore
                    && PACKAGE.matcher(stem.getKey()).matches()) {
                best = stem.getKey();
                bestScore = score;
            }
        }
        return best;
    }
}
