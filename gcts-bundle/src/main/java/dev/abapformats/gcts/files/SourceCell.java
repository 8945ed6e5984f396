package dev.abapformats.gcts.files;

import dev.abapformats.toolkit.text.TextFiles;

/**
 * A CDS source in its table cell: CRLF line ends, and for a data definition a closing comment with JSON.
 *
 * @param source the source, with LF line ends
 * @param baseInfo the JSON that activation derived from it, or empty
 */
public record SourceCell(String source, String baseInfo) {
    /** The column that holds such a cell. */
    public static final String COLUMN = "SOURCE";

    private static final String OPEN = "/*+[internal] ";
    private static final String CLOSE = "*/";

    /** Takes a cell apart. */
    public static SourceCell parse(String cell) {
        String text = TextFiles.withLf(cell);
        int start = text.lastIndexOf(OPEN);
        int end = text.length() - CLOSE.length();
        return start >= 0 && end > start + OPEN.length() && text.indexOf(CLOSE, start) == end
                ? new SourceCell(text.substring(0, start), text.substring(start + OPEN.length(), end))
                : new SourceCell(text, "");
    }

    /** The cell. */
    public String cell() {
        // JSON may escape a slash, so no value can close the comment early.
        return TextFiles.withCrLf(source)
                + (baseInfo.isEmpty() ? "" : OPEN + TextFiles.withLf(baseInfo).replace(CLOSE, "*\\/") + CLOSE);
    }
}
