package dev.abapformats.api.operations;

import java.util.List;

/**
 * What a comparison looks at, and how much it tells.
 *
 * @param ignored the {@linkplain Change#path() paths} to leave out, each with all below it; {@code *} stands for any
 *     text, and the keys of list items may be left out, as in {@code fields.length}
 * @param detailed whether to give the content of added and removed objects, and each object's two versions
 * @param ignoresLayout whether to leave out changes of case and indentation in ABAP, outside literals and comments
 * @param locates whether to give each changed source as a {@link SourceText}, with its files and lines
 */
public record DiffOptions(List<String> ignored, boolean detailed, boolean ignoresLayout, boolean locates) {
    /** Every difference, without details. */
    public static final DiffOptions PLAIN = new DiffOptions(List.of(), false);

    /** Options under which a source's layout counts. */
    public DiffOptions(List<String> ignored, boolean detailed) {
        this(ignored, detailed, false);
    }

    /** Options that do not look for the files of sources. */
    public DiffOptions(List<String> ignored, boolean detailed, boolean ignoresLayout) {
        this(ignored, detailed, ignoresLayout, false);
    }

    /** Copies the paths. */
    public DiffOptions {
        ignored = List.copyOf(ignored);
    }
}
