package dev.abapformats.toolkit.screens;

import java.util.Set;
import java.util.regex.Pattern;

/** The cells of D021S that the Screen Painter fills by itself, and that abapGit's form has no attribute for. */
final class GeneratedCells {
    /** The order of the rows, the internal type and length, and a visible length that only repeats the length. */
    private static final Set<String> ALWAYS = Set.of("COUNTER", "ITYP", "AGLT", "DIDX", "FLG3.08", "FMB2.20");

    /** What a field takes from the dictionary: its value help, decimals and output style. */
    private static final Set<String> FROM_DICTIONARY = Set.of("RES1+0", "RES1+39", "FMB2.08", "ADEZ");

    /** A label gets a copy of its field's cells, which do not apply to it. */
    private static final Pattern OF_LABELS = Pattern.compile("FLG2\\.0.|FLG3.*|PAID|UCNV|DMAC");

    private GeneratedCells() {}

    static boolean has(String cell, KernelRow actual, KernelRow expected) {
        if (ALWAYS.contains(cell) || actual.is("LTYP", "O")) {
            return true;
        }
        if (ContainerRows.isContainer(actual)) {
            return cell.equals("ADEZ") || cell.equals("FMB1.20") || cell.equals("FMB1.10");
        }
        boolean isLabel = !actual.has(ScreenFieldRows.VARIABLE);
        if (cell.equals("STXT")) {
            // A label's text is in D021T too, and a box has no use for a template.
            return isLabel || expected.is("STXT", "_");
        }
        return (isLabel && OF_LABELS.matcher(cell).matches())
                || (actual.has(ScreenFieldRows.FROM_DICTIONARY) && FROM_DICTIONARY.contains(cell));
    }
}
