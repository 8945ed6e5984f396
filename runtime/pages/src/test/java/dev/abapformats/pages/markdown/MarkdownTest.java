package dev.abapformats.pages.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Wording;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges the Markdown by what a CommonMark parser makes of it. */
class MarkdownTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "</code></summary></details><img src=x>",
                "``` `a` **b** _c_ ~~d~~ | [e](f) ![g](h) $i$ \\",
                "a\n\n# b\n```\n<b>c\r\n````",
                "&lt; &#60;"
            })
    void textAddsNoElement(String text) {
        String html = render(Markdown.of(page(text, 1, 1)));

        assertThat(tags(html.replaceAll("</?span>", ""))).isEqualTo(tags(render(Markdown.of(page("word", 1, 1)))));
        assertThat(unescaped(html)).contains("Review: " + Wording.visible(text));
    }

    @Test
    void textMentionsAndLinksNothing() {
        String html = render(Markdown.of(page("@team #12 :tada: http://a.example www.b.example", 1, 1)));

        assertThat(html.replaceAll("(?s)<code.*?</code>", ""))
                .contains("team")
                .doesNotContain("@team", "#12", ":tada:", "http://", "www.b");
    }

    @Test
    void aShortReportIsWhole() {
        assertThat(Markdown.of(page("word", 3, 100))).doesNotContain("Cut").contains("CLAS Z2", "+word 99\n");
    }

    @ParameterizedTest
    @CsvSource({"1, 50000", "30, 500", "5000, 3"})
    void aLongReportIsCutWithANoticeAndStaysWellFormed(int objects, int lines) {
        String markdown = Markdown.of(page("größe", objects, lines));

        assertThat(markdown.getBytes(StandardCharsets.UTF_8).length).isLessThanOrEqualTo(Markdown.MOST_BYTES);
        assertThat(markdown).startsWith("### ").contains("+größe 0\n", "#### größe");
        String html = render(markdown);
        assertThat(html).containsPattern("</details>\n<blockquote>\n<p><strong>Cut to fit a comment");
        assertThat(html.split("<details>", -1)).hasSameSizeAs(html.split("</details>", -1));
    }

    private static Page page(String text, int objects, int lines) {
        String patch = "@@ -0,0 +1 @@\n"
                + IntStream.range(0, lines)
                        .mapToObj(at -> "+" + text.replace("\n", "\n+") + " " + at + "\n")
                        .collect(Collectors.joining());
        List<Change> changes = List.of(
                new Change(Change.Kind.PROPERTY, text, Optional.of(new Text(text)), Optional.empty(), ""),
                new Change(Change.Kind.SOURCE, text, Optional.empty(), Optional.empty(), patch));
        List<ObjectDiff> changed = IntStream.range(0, objects)
                .mapToObj(at ->
                        new ObjectDiff(new ObjectKey("CLAS", "Z" + at + text), ObjectDiff.Status.CHANGED, changes))
                .toList();
        return new Page(
                "Review",
                List.of(new Page.Subject(text, text)),
                new Page.Verdict(Page.Tone.NOTE, text, List.of(text)),
                List.of(new Page.Share(Page.Tone.GOOD, text, 1)),
                List.of(new Page.Chart(text, Page.Facet.TYPE, List.of(new Page.Bar(text, text, List.of(1))))),
                List.of(new Page.Section(
                        text,
                        text,
                        List.of(new Page.Group(
                                Page.Tone.BAD, text, text, text, List.of(text), List.of(List.of(text)))))),
                Optional.of(new Diff("a", "b", changed, 0, List.of(), List.of())));
    }

    private static String render(String markdown) {
        List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown));
    }

    private static List<String> tags(String html) {
        return Pattern.compile("</?\\w+")
                .matcher(html)
                .results()
                .map(tag -> tag.group())
                .toList();
    }

    private static String unescaped(String html) {
        return html.replaceAll("</?span>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }
}
