package dev.abapformats.commands.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.support.Plural;
import java.util.List;

/** What the text and the page both say of a converted history. */
public final class HistoryWords {

    private static final int SHORT_ID = 10;

    private HistoryWords() {}

    public static String headline(History result) {
        String format = result.last().targetFormat();
        int all = result.commits().size();
        if (result.converted() == 0) {
            return "There is no new commit to convert to " + format;
        }
        return (result.applied() ? "Converted " : "Would convert ")
                + (result.converted() < all
                        ? Plural.count(result.converted(), "new commit") + " of " + all
                        : Plural.count(all, "commit"))
                + " to " + format;
    }

    public static String nameOf(History.Ref ref) {
        return ref.name().replaceFirst("^refs/heads/", "").replaceFirst("^refs/tags/", "tag ");
    }

    /** The objects, and the commits as a whole, for which an earlier version stands in. */
    public static List<History.Finding> broken(History result) {
        return result.findings().stream()
                .filter(finding -> finding.diagnostic().code().equals(Codes.LAST_GOOD))
                .toList();
    }

    public static String subjectOf(History.Finding finding) {
        Diagnostic d = finding.diagnostic();
        if (!d.name().isEmpty()) {
            return d.type() + " " + d.name();
        }
        return d.code().equals(Codes.LAST_GOOD) || d.file().isEmpty() ? "the whole repository" : d.file();
    }

    public static String firstOf(History.Finding finding) {
        return finding.firstCommit().substring(0, SHORT_ID);
    }

    /** What is wrong with something that is broken, and where. */
    public static String faultOf(History.Finding finding) {
        Diagnostic d = finding.diagnostic();
        return (d.file().isEmpty() ? "" : d.file() + (d.line() > 0 ? ":" + d.line() : "") + ": ") + d.detail();
    }
}
