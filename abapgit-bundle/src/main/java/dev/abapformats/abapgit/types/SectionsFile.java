package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Reads a file {@code CODE.sections}; docs/contributing/adding-a-type.md has its words. A line that starts with a word in
 * lower case says something of the type, or of the section that it is indented under. A line whose second word is in
 * lower case opens a section. Any other line lists elements.
 */
final class SectionsFile {
    private static final String INDENT = "  ";
    private static final String CLOUD_ONLY =
            "Only SAP's cloud edition of abapGit imports this type; the open-source one skips it.";

    private final XmlType type;
    private final List<String> lines = new ArrayList<>();
    private final List<String[]> opened = new ArrayList<>();
    private int next;

    private SectionsFile(XmlType type) {
        this.type = type;
    }

    static XmlType read(XmlType type, List<String> lines) {
        SectionsFile file = new SectionsFile(type);
        file.include(lines, "", List.of());
        file.readMembers(type.sections(), "", "");
        if (type.type().note("abapgit").equals("cloud")) {
            type.beforeWriting(output -> output.reportIfNew(Diagnostic.warning(Codes.IMPORT_REFUSED, CLOUD_ONLY)));
        }
        return type;
    }

    /** {@code use NAME A B} stands for the lines of {@code common/NAME.sections}, with A for $1 and B for $2. */
    private void include(List<String> given, String indent, List<String> arguments) {
        for (String raw : given) {
            String line = raw;
            for (int i = 1; i < arguments.size(); i++) {
                line = line.replace("$" + i, arguments.get(i));
            }
            if (line.stripLeading().startsWith("use ")) {
                List<String> words =
                        List.of(line.strip().substring("use ".length()).split(" +"));
                include(
                        Resources.lines(SectionsFile.class, "common/" + words.getFirst() + ".sections"),
                        indent + line.substring(0, line.indexOf("use ")),
                        words);
            } else {
                lines.add(indent + line);
            }
        }
    }

    private void readMembers(View section, String table, String indent) {
        while (hasLineAt(indent)) {
            String line = lines.get(next++).substring(indent.length());
            String[] words = line.split(" +");
            if (line.startsWith(" ")) {
                throw new IllegalArgumentException(type.type() + " has a line that is indented under nothing: " + line);
            } else if (Character.isLowerCase(line.charAt(0))) {
                apply(Guarded.parse(line), section, table, indent);
            } else if (words.length > 1 && Character.isLowerCase(words[1].charAt(0))) {
                section.with(open(words, indent + INDENT));
            } else {
                section.columns(line);
            }
        }
    }

    private boolean hasLineAt(String indent) {
        return next < lines.size() && lines.get(next).startsWith(indent);
    }

    private View open(String[] words, String indent) {
        opened.add(words);
        String table = words[words.length - 1];
        View section = switch (words[1]) {
            case "group" -> View.group(words[0]);
            case "structure" -> View.structure(words[0], table);
            case "extra" -> View.extra(words[0], table);
            case "other" -> View.structure(words[0], table).onlyIf(_ -> false).derivedIf((_, _) -> true);
            case "value" -> View.structure(words[0], table).scalar(words[2]);
            case "rows" -> View.rows(words[0], words[2], table).allLanguages();
            case "main" -> View.rows(words[0], words[2], table);
            case "translated" -> View.rows(words[0], words[2], table).translated();
            case "documentation" -> Sections.longTexts(words[0], words[2]);
            default ->
                throw new IllegalArgumentException(type.type() + " has a section of the unknown form " + words[1]);
        };
        if (hasLineAt(indent) || Set.of("value", "documentation").contains(words[1])) {
            readMembers(section, table, indent);
            return section;
        }
        return TableSections.showing(section, type.table(table));
    }

    private void apply(Guarded line, View section, String table, String indent) {
        String[] words = line.statement().split(" +");
        String[] rest = Arrays.copyOfRange(words, 1, words.length);
        switch (words[0]) {
            case "columns" -> TableSections.showing(section, type.table(rest.length == 0 ? table : rest[0]));
            case "text" -> section.scalar(rest[0]);
            case "join" -> section.join(rest[0], Arrays.copyOfRange(rest, 1, rest.length));
            case "linked" -> section.linked(rest);
            case "where" -> section.where(rest[0], rest[1]);
            case "sorted" -> section.sorted(rest);
            case "distinct" -> section.distinct(rest[0]);
            case "unordered" -> section.inGivenOrder();
            case "with" ->
                section.onlyIf(
                        output -> !output.writing().properties().struct(rest[0]).isEmpty());
            case "shown" -> section.filter(line::holds);
            case "set", "fill", "read" -> CellRule.addTo(section, line);
            case "derived" -> {
                Set<String> elements = Set.of(rest);
                section.derivedIf((row, element) -> (elements.isEmpty() || elements.contains(element))
                        && line.holds(name -> row.get(name).isPresent(), row::text));
            }
            case "shares" -> share(table, rest[0]);
            case "step" ->
                type.type()
                        .step(XmlType.class, String.join(" ", rest), XmlStep.class)
                        .addTo(type, section);
            case "includes" -> readMembers(type.includes(), "", indent + INDENT);
            default -> applyToType(words);
        }
    }

    private void applyToType(String[] words) {
        switch (words[0]) {
            case "language" -> type.language(words[1], words[2]);
            case "source" -> type.source(words[1], words.length > 2 ? words[2] : AbapObject.MAIN);
            case "inline" -> allowInlineSource(words[1], words[2]);
            case "plain" -> PlainRules.listed(type, opened);
            case "mainLanguage" ->
                type.onlyIn(
                        new MainLanguage(List.of(new MainLanguage.Texts(words[1], words[1], words[2], List.of())), ""));
            case XmlTypes.MAY_BE_JSON -> {}
            default -> throw new IllegalArgumentException(type.type() + " has a line of the unknown kind " + words[0]);
        }
    }

    /** The one row of {@code header} has the cells that all rows of {@code table} have alike. */
    private void share(String header, String table) {
        type.afterReading(input -> input.tables()
                        .rows(table)
                        .forEach(row -> row.fillFrom(input.tables().first(header))))
                .beforeWriting(output -> output.writing()
                        .tables()
                        .add(header)
                        .fillFrom(output.writing().tables().first(table)));
    }

    /** The first versions of abapGit kept some sources in the XML. A rewrite leaves such a source where it was. */
    private void allowInlineSource(String table, String column) {
        type.afterReading(input -> {
            String source = input.tables().first(table).get(column);
            if (!source.isEmpty() && input.sources().putIfAbsent(AbapObject.MAIN, TextFiles.withLf(source)) == null) {
                input.hints().set(Input.INLINE_SOURCE, Flag.TRUE);
            }
        });
        type.beforeWriting(output -> {
            if (output.hints().flag(Input.INLINE_SOURCE)) {
                output.writing()
                        .tables()
                        .add(table)
                        .set(column, Objects.toString(output.sources().remove(AbapObject.MAIN), ""));
            }
        });
    }
}
