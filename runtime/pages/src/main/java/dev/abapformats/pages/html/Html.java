package dev.abapformats.pages.html;

import com.samskivert.mustache.Mustache;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Wording;
import dev.abapformats.toolkit.text.Resources;
import java.io.StringReader;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the page. Every value is escaped; only our own style sheet and script are not. */
public final class Html {
    private static final String STYLE = Stream.of("page.css", "sections.css", "code.css", "review.css", "screen.css")
            .map(Html::resource)
            .collect(Collectors.joining("\n"));
    private static final String SCRIPT = resource("page.js") + "\n" + resource("filter.js");

    /** With no more rows than this, the groups start unfolded. */
    private static final int FEW_ROWS = 20;

    private Html() {}

    /** What the outermost template sees. */
    record Document(
            Page page,
            List<ChartView> charts,
            List<SectionView> sections,
            @Nullable Filter filter,
            @Nullable Review review,
            boolean unfolded,
            String style,
            String script,
            String scriptHash) {}

    /** The page for a report. */
    public static void write(Page page, Writer out) {
        List<SectionView> sections =
                page.sections().stream().map(SectionView::of).toList();
        Review review = page.diff().filter(Diff::hasDifferences).map(Review::of).orElse(null);
        boolean hasLists =
                review != null || !sections.isEmpty() || !page.charts().isEmpty();
        Document document = new Document(
                page,
                page.charts().stream()
                        .map(chart -> ChartView.of(chart, page.shares()))
                        .toList(),
                sections,
                hasLists ? Filter.of(page, sections) : null,
                review,
                page.sections().stream()
                                .flatMap(section -> section.groups().stream())
                                .mapToInt(group -> group.rows().size())
                                .sum()
                        <= FEW_ROWS,
                STYLE,
                SCRIPT,
                sha256(SCRIPT));
        Mustache.compiler()
                .withEscaper(Html::escape)
                .strictSections(true)
                .emptyStringIsFalse(true)
                .zeroIsFalse(true)
                .withLoader(name -> new StringReader(template(name)))
                .compile(template("page"))
                .execute(document, out);
    }

    private static String escape(String text) {
        String visible = text.indexOf('\n') < 0
                ? Wording.visible(text)
                : Stream.of(text.split("\n", -1)).map(Wording::visible).collect(Collectors.joining("\n"));
        return visible.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A template's line breaks and indentation are only for its reader; in a table of code they would show. */
    private static String template(String name) {
        return resource(name + ".html").replaceAll("\n *", "");
    }

    private static String resource(String name) {
        return String.join("\n", Resources.lines(Html.class, name));
    }

    /** The page's content security policy lets no other script run. */
    private static String sha256(String script) {
        return Base64.getEncoder().encodeToString(Sha256.of(Bytes.utf8(script)));
    }
}
