package dev.abapformats.engine.history;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;

/**
 * A commit or a tag as git stores it. It is edited as bytes, so that names, dates and messages stay what they were,
 * whatever their encoding.
 *
 * @param headers each with its continuation lines, and its line end
 * @param message the rest, from the empty line on
 */
record RawObject(List<String> headers, String message) {

    /** A merged tag is kept in a commit only for its signature, and names the old parent. */
    private static final Set<String> SIGNATURES = Set.of("gpgsig", "gpgsig-sha256", "mergetag");

    private static final Pattern HEADER_START = Pattern.compile("(?<=\n)(?! )");
    private static final Pattern TAG_SIGNATURE =
            Pattern.compile("(?<=\n)-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----");

    static RawObject of(byte[] content) {
        String text = new String(content, StandardCharsets.ISO_8859_1);
        int gap = text.indexOf("\n\n");
        int end = gap < 0 ? text.length() : gap + 1;
        return new RawObject(List.of(HEADER_START.split(text.substring(0, end))), text.substring(end));
    }

    /** The same without signatures, which would not fit any other content. */
    RawObject unsigned() {
        int end = headers.getFirst().startsWith("object ")
                ? TAG_SIGNATURE
                        .matcher(message)
                        .results()
                        .mapToInt(MatchResult::start)
                        .max()
                        .orElse(message.length())
                : message.length();
        return new RawObject(
                headers.stream()
                        .filter(header -> !SIGNATURES.contains(nameOf(header)))
                        .toList(),
                message.substring(0, end));
    }

    /** A commit with another tree and other parents. */
    byte[] asCommit(ObjectId tree, List<ObjectId> parents) {
        StringBuilder start = new StringBuilder("tree " + tree.name() + "\n");
        parents.forEach(parent -> start.append("parent ").append(parent.name()).append('\n'));
        return replacing(1 + parents.size(), start);
    }

    /** A tag of another object. */
    byte[] asTag(ObjectId object) {
        return replacing(1, new StringBuilder("object " + object.name() + "\n"));
    }

    private byte[] replacing(int firstHeaders, StringBuilder start) {
        headers.stream().skip(firstHeaders).forEach(start::append);
        return start.append(message).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String nameOf(String header) {
        return header.split(" ", 2)[0];
    }
}
