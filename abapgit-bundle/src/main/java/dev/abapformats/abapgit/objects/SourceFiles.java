package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.FunctionSource;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.tree.Draft;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Names an object's sources, and gives them abapGit's line ends. */
final class SourceFiles {

    /** abapGit imports a transformation only with CRLF. */
    static final String TRANSFORMATION = "source.xml";

    private static final String LINE_ENDS = "lineEnds";
    private static final String ABAP = ".abap";
    private static final String SCREEN = "screen_";

    private final XmlType type;
    private final ObjectKey key;

    SourceFiles(XmlType type, ObjectKey key) {
        this.type = type;
        this.key = key;
    }

    /**
     * Takes the sources, by role.
     *
     * @param isConverted whether a checkout has changed the files' line ends, so that they say nothing
     */
    Map<String, String> take(Parts parts, Tables tables, Draft hints, boolean isConverted) {
        Map<String, String> sources = new TreeMap<>();
        for (Parts.Part part : parts.rest()) {
            if (!type.rolesBySuffix().containsKey(part.suffix()) && !isNamedPart(part.suffix())) {
                continue;
            }
            parts.take(part.suffix());
            String raw = part.suffix().endsWith(".xml")
                    ? Xml.decode(part.name(), part.content())
                    : TextFiles.decode(part.name(), part.content(), StandardCharsets.UTF_8);
            String text = TextFiles.withLf(raw.endsWith("\r") ? raw + "\n" : raw);
            sources.put(
                    roleOf(part.suffix(), text, tables),
                    isAbap(part.suffix()) ? TextFiles.withFinalNewline(text) : text);
            if (keepsLineEnds(part.suffix()) && (!isConverted || raw.contains("\r\r\n") || !raw.contains("\r"))) {
                hints.set(LINE_ENDS, raw.contains("\r\n") ? "crlf" : "lf");
            }
        }
        return sources;
    }

    /** Adds a file for each source that has a place. */
    void write(Output output, Map<String, Bytes> files) {
        for (Map.Entry<String, String> source : output.sources().entrySet()) {
            String suffix = suffixOf(source.getKey());
            if (!suffix.isEmpty()) {
                boolean isNewView = suffix.equals("asddls")
                        && output.hints().text(LINE_ENDS).isEmpty();
                String text =
                        isAbap(suffix) || isNewView ? TextFiles.withFinalNewline(source.getValue()) : source.getValue();
                boolean crLf = keepsLineEnds(suffix) && wantsCrLf(suffix, output);
                files.put(new FileName(key, suffix).toString(), Bytes.utf8(crLf ? TextFiles.withCrLf(text) : text));
            }
        }
    }

    /** Without a hint, a file gets what most of its kind have: CRLF, but for behaviors, and DDIC-based or generated views. */
    private static boolean wantsCrLf(String suffix, Output output) {
        String known = output.hints().text(LINE_ENDS);
        if (!known.isEmpty()) {
            return known.equals("crlf");
        }
        Struct properties = output.writing().properties();
        return suffix.equals("asddls")
                ? !Set.of("ddicBasedView", "viewExtend", "").contains(properties.text("sourceType"))
                        && properties.text("sourceOrigin").isEmpty()
                : suffix.equals(TRANSFORMATION) || (FileName.CDS.contains(suffix) && !suffix.equals("asbdef"));
    }

    private boolean isNamedPart(String suffix) {
        return suffix.endsWith(ABAP)
                && suffix.length() > ABAP.length()
                && (key.type().equals("FUGR") || (key.type().equals("PROG") && suffix.startsWith(SCREEN)));
    }

    private String roleOf(String suffix, String text, Tables tables) {
        String fixed = type.rolesBySuffix().get(suffix);
        if (fixed != null) {
            return fixed;
        }
        String name = FileName.decode(suffix.substring(0, suffix.length() - ABAP.length()));
        for (Row function : tables.rows("TFDIR")) {
            if (function.is("FUNCNAME", name)) {
                return Sources.FUNCTION + name;
            }
        }
        for (Row include : tables.rows("INCLUDES")) {
            if (include.is("NAME", name)) {
                return Sources.INCLUDE + name;
            }
        }
        if (suffix.startsWith(SCREEN)) {
            return Sources.SCREEN + name.substring(SCREEN.length());
        }
        return (FunctionSource.split(text).isPresent() ? Sources.FUNCTION : Sources.INCLUDE) + name;
    }

    private String suffixOf(String role) {
        for (Map.Entry<String, String> fixed : type.rolesBySuffix().entrySet()) {
            if (fixed.getValue().equals(role)) {
                return fixed.getKey();
            }
        }
        String name = FileName.encode(role.substring(role.indexOf('/') + 1));
        String suffix = role.startsWith(Sources.SCREEN) ? SCREEN + name + ABAP : name + ABAP;
        return role.contains("/") && isNamedPart(suffix) ? suffix : "";
    }

    private static boolean isAbap(String suffix) {
        return suffix.endsWith("abap");
    }

    private static boolean keepsLineEnds(String suffix) {
        return FileName.CDS.contains(suffix) || suffix.endsWith(".xml");
    }
}
