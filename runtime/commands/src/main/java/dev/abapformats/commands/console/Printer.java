package dev.abapformats.commands.console;

import dev.abapformats.api.diagnostics.Diagnostic;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Writes lines to a stream. All text is made {@linkplain TerminalText safe} on the way. */
public final class Printer {

    private final PrintStream stream;
    private final boolean coloured;
    private final Runnable beforeWriting;

    Printer(PrintStream stream, boolean coloured, Runnable beforeWriting) {
        this.stream = stream;
        this.coloured = coloured;
        this.beforeWriting = beforeWriting;
    }

    public boolean isColoured() {
        return coloured;
    }

    /** One line made of parts: any objects, and those that {@link Style#of} makes. */
    public void line(Object... parts) {
        StringBuilder line = new StringBuilder();
        for (Object part : parts) {
            String text = TerminalText.safe(String.valueOf(part));
            line.append(
                    coloured && part instanceof Style.Styled styled
                            ? styled.style().apply(text)
                            : text);
        }
        stream().print(line.append('\n'));
    }

    /** A text of several lines. */
    public void lines(String text) {
        text.lines().forEach(this::line);
    }

    /** Rows in aligned columns, each after the indent. Numbers are aligned to the right. */
    public void table(String indent, List<? extends List<?>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<?> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        for (List<?> row : rows) {
            List<Object> parts = new ArrayList<>();
            String gap = indent;
            for (int i = 0; i < row.size(); i++) {
                Object cell = row.get(i);
                String padding = " ".repeat(widths[i] - width(cell));
                if (width(cell) == 0) {
                    gap = gap + padding + "  ";
                    continue;
                }
                parts.add(cell instanceof Number ? gap + padding : gap);
                parts.add(cell);
                gap = cell instanceof Number ? "  " : padding + "  ";
            }
            line(parts.toArray());
        }
    }

    /** {@code file:line: severity: TYPE NAME path: message [code]}, which editors and CI logs know how to follow. */
    public void diagnostic(Diagnostic finding) {
        String place = finding.file() + (finding.line() > 0 ? ":" + finding.line() : "");

        line(
                finding.file().isEmpty() ? "" : Style.BOLD.of(place + ": "),
                switch (finding.severity()) {
                    case ERROR -> Style.RED.of("error: ");
                    case WARNING -> Style.YELLOW.of("warning: ");
                    case INFO -> Style.CYAN.of("info: ");
                },
                sentence(finding),
                Style.DIM.of(" [" + finding.code() + "]"));
    }

    /** The object, the property and the message, for wherever file and line are shown apart. */
    public static String sentence(Diagnostic finding) {
        String subject = ((finding.type() + " " + finding.name()).strip() + " " + finding.place()).strip();
        return (subject.isEmpty() ? "" : subject + ": ") + finding.message();
    }

    public void error(String message) {
        line(Style.RED.of("error: "), message);
    }

    /** The bare stream, for text that is already safe. */
    public PrintStream stream() {
        beforeWriting.run();
        return stream;
    }

    private static int width(Object cell) {
        return TerminalText.safe(String.valueOf(cell)).length();
    }
}
