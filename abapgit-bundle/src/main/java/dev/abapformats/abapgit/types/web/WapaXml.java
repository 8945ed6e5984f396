package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.OwnFiles;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.TextFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;

/** The files of a BSP application: one for each page, with its lines filled up to the width that SAP stores. */
public final class WapaXml implements XmlStep, OwnFiles {
    static final int WIDTH = 255;

    private static final String PAGE = "page/";
    private static final String TYPES = "types/";
    private static final String PAGES = "O2PAGDIR";

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                        View.structure("ATTRIBUTES", "O2APPL")
                                .join("O2APPLT")
                                .columnsOf(type.table("O2APPL"))
                                .columns("-VERSION")
                                .columns("-DEVCLASS ~ORIGLANG=LANGU ~MODIFLANG=LANGU TEXT"),
                        View.rows("PAGES", "item", PAGES)
                                .join("O2PAGDIRT", "PAGEKEY")
                                .sorted("PAGEKEY")
                                .with(
                                        View.group("ATTRIBUTES")
                                                .columnsOf(type.table(PAGES))
                                                .columns("IMPLCLASS")
                                                .columns("VERSION='A' ~LANGU DESCRIPT -DEVCLASS"),
                                        View.rows("PARAMETERS", "O2PAGPARS", "O2PAGPAR")
                                                .linked("PAGEKEY")
                                                .join("O2PAGPART", "PAGEKEY", "COMPNAME")
                                                .columnsOf(type.table("O2PAGPAR"))
                                                .columns("TEXT=DESCRIPT"),
                                        View.rows("TYPES", "item", "TYPES")
                                                .linked("PAGEKEY")
                                                .scalar("LINE"))
                                .onWrite((output, row) ->
                                        row.set("IMPLCLASS", row.is("PAGETYPE", "C") ? row.get("IMPLCLASS") : "")))
                .language("O2APPL", "LANGU")
                .ownFiles(this)
                .beforeWriting(WapaXml::placeTypes);
    }

    @Override
    public void read(Input input, String stem, Function<String, Optional<Bytes>> files) {
        for (Row page : pagesWithFiles(input.tables())) {
            String suffix = suffixOf(page.get("PAGENAME"));
            String file = new FileName(input.key(), suffix).toString();
            files.apply(suffix)
                    .ifPresent(content -> input.sources().put(PAGE + page.get("PAGENAME"), unpadded(file, content)));
            for (Row line : input.tables().rows("TYPES")) {
                if (line.is("PAGEKEY", page.get("PAGEKEY"))) {
                    input.sources().merge(TYPES + page.get("PAGENAME"), line.get("LINE") + "\n", String::concat);
                }
            }
        }
    }

    @Override
    public Map<String, Bytes> write(Output output) {
        Map<String, Bytes> files = new TreeMap<>();
        for (Row page : pagesWithFiles(output.writing().tables())) {
            String source = output.writing().object().sources().get(PAGE + page.get("PAGENAME"));
            if (source != null) {
                files.put(spelledSuffixOf(page.get("PAGENAME")), padded(source));
            }
        }
        return files;
    }

    @Override
    public List<String> casedSuffixes(AbapObject object) {
        return object.sources().keySet().stream()
                .filter(role -> role.startsWith(PAGE))
                .map(role -> spelledSuffixOf(role.substring(PAGE.length())))
                .toList();
    }

    /** What follows the type in the name of a page's file, in lower case. */
    static String suffixOf(String pageName) {
        return spelledSuffixOf(pageName).toLowerCase(Locale.ROOT);
    }

    /** The name keeps its case where all that follows its first dot is {@code properties}. */
    private static String spelledSuffixOf(String pageName) {
        String suffix = pageName.replace("/", "_-").replaceFirst("^\\.", "");
        return pageName.matches("[^.]*\\.properties") ? suffix : suffix.toLowerCase(Locale.ROOT);
    }

    private static List<Row> pagesWithFiles(Tables tables) {
        return tables.rows(PAGES).stream()
                .filter(page -> page.has("PAGENAME") && !page.is("PAGETYPE", "C"))
                .toList();
    }

    /** The file has no line end after its last line. */
    private static String unpadded(String file, Bytes content) {
        String text = TextFiles.withLf(TextFiles.decode(file, content, StandardCharsets.UTF_8));
        boolean hasMark = content.size() > 2 && content.at(0) == 0xEF && content.at(1) == 0xBB && content.at(2) == 0xBF;
        StringBuilder source = new StringBuilder(hasMark ? "\uFEFF" : "");
        for (String line : linesOf(text)) {
            int end = line.length();
            while (end > 0 && line.charAt(end - 1) == ' ') {
                end--;
            }
            source.append(line, 0, end).append('\n');
        }
        return source.toString();
    }

    private static Bytes padded(String source) {
        StringJoiner text = new StringJoiner("\n");
        linesOf(source).forEach(line -> text.add(line + " ".repeat(Math.max(WIDTH - line.length(), 0))));
        return Bytes.utf8(text.toString());
    }

    private static List<String> linesOf(String text) {
        return text.isEmpty()
                ? List.of()
                : List.of((text.endsWith("\n") ? text.substring(0, text.length() - 1) : text).split("\n", -1));
    }

    private static void placeTypes(Output output) {
        for (Row page : pagesWithFiles(output.writing().tables())) {
            for (String line : linesOf(output.writing().source(TYPES + page.get("PAGENAME")))) {
                output.writing()
                        .tables()
                        .add("TYPES")
                        .set("PAGEKEY", page.get("PAGEKEY"))
                        .set("LINE", line);
            }
        }
    }
}
