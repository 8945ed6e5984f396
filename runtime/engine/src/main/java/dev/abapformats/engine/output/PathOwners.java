package dev.abapformats.engine.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Who has which path, on a file system that ignores case. */
final class PathOwners {

    private final Map<String, Claim> claims = new HashMap<>();

    /** The folders that hold some claimed path. No claimed path is above one of them. */
    private final Set<String> folders = new HashSet<>();

    /** A path is mostly asked about and then claimed, and is folded once for both. */
    private String lastPath = "";

    private String lastKey = "";

    private record Claim(String path, Object owner) {}

    /** Gives a path to an owner, unless it has one in any spelling. */
    void add(String path, Object owner) {
        String key = folded(path);
        claims.putIfAbsent(key, new Claim(path, owner));
        int slash = key.lastIndexOf('/');
        while (slash > 0 && folders.add(key.substring(0, slash))) {
            slash = key.lastIndexOf('/', slash - 1);
        }
    }

    /** Frees a path that is about to be claimed again. */
    void remove(String path) {
        claims.remove(folded(path));
    }

    /** Whether the path is claimed in this very spelling. */
    boolean has(String path) {
        Claim claim = claims.get(folded(path));
        return claim != null && claim.path().equals(path);
    }

    Object ownerOf(String path) {
        return Objects.requireNonNull(claims.get(folded(path))).owner();
    }

    Stream<String> paths() {
        return claims.values().stream().map(Claim::path);
    }

    /** The claimed path that is the same but for case, lies below this one, or is a file where this needs a folder. */
    Optional<String> obstacleTo(String path) {
        String key = folded(path);
        Claim same = claims.get(key);
        if (same != null) {
            return Optional.of(same.path());
        }
        if (folders.contains(key)) {
            return paths().filter(other -> folded(other).startsWith(key + "/")).min(String.CASE_INSENSITIVE_ORDER);
        }
        for (int slash = key.lastIndexOf('/'); slash > 0; slash = key.lastIndexOf('/', slash - 1)) {
            String folder = key.substring(0, slash);
            if (claims.containsKey(folder)) {
                return Optional.of(path.substring(0, slash));
            }
            if (folders.contains(folder)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Equal for two paths that {@link String#equalsIgnoreCase} takes for the same, and as long as the path. */
    private String folded(String path) {
        if (path.equals(lastPath)) {
            return lastKey;
        }
        char[] letters = path.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            if (c >= 0x80) {
                letters[i] = Character.toLowerCase(Character.toUpperCase(c));
            } else if (c >= 'A' && c <= 'Z') {
                letters[i] = (char) (c + ('a' - 'A'));
            }
        }
        lastPath = path;
        lastKey = new String(letters);
        return lastKey;
    }
}
