package dev.abapformats.api.operations;

import java.util.List;

/**
 * What a comparison looks at, and how much it tells.
 *
 * @param ignored the {@linkplain Change#path() paths} to leave out, each with all below it; {@code *} stands for any
 *     text, and the keys of list items may be left out, as in {@code fields.length}
 * @param detailed whether to give the content of added and removed objects, and each object's two versions
 * @param ignoresLayout whether to leave out changes of case and indentation in ABAP, outside literals and comments
 */
public record DiffOptions(List<String> ignored, boolean detailed, boolean ignoresLayout) {
    /** Every difference, without details. */
    public static final DiffOptions PLAIN = new DiffOptions(List.of(), false);

    /** Options under which a source's layout counts. */
    public DiffOptions(List<String> ignored, boolean detailed) {
        this(ignored, detailed, false);
    }

    /** Copies the paths. */
    public DiffOptions {
        ignored = List.copyOf(ignored);
    }
}
