package org.example.markdown;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.testkit.Samples;
import dev.abapformats.testkit.TestHost;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
    private final TestHost host = new TestHost(new MarkdownFormat());

    @Test
    void aPageLinksToTheObjectsThatItNames() {
        assertEquals("""
                # TTYP ZLIB_LOANS: Loans by book

                [All objects](../objects.md)

                | Property | Value |
                | --- | --- |
                | package | [ZLIB_DATA](devc.zlib_data.md) |
                | header.originalLanguage | en |
                | rowType.category | structure |
                | rowType.typeName | [ZLIB_LOAN](tabl.zlib_loan.md) |
                | accessType | sorted |
                | primaryKey.definition | components |
                | primaryKey.kind | unique |

                ## primaryKey.components

                | name |
                | --- |
                | ISBN |
                """, page(Samples.get("TTYP", "ZLIB_LOANS")));
        assertTrue(page(Samples.get("CLAS", "ZCL_LIB_DESK"))
                .contains("| [INTF ZIF_LIB_DESK](intf.zif_lib_desk.md) | Lending desk |"));
    }

    @Test
    void everyLinkLeadsToAFileAndEveryPageIsLinked() {
        MemoryTree site = host.write(Samples.REPOSITORY, Samples.all());
        Set<String> targets = new TreeSet<>();
        site.files()
                .forEach((path, content) -> Pattern.compile("href=\"([^\"]*)\"")
                        .matcher(html(content.decode(StandardCharsets.UTF_8)))
                        .results()
                        .forEach(link -> targets.add(
                                URI.create(path).resolve(link.group(1)).getPath())));
        assertEquals(site.paths(), List.copyOf(targets));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "a | b \\| c \\",
                "*a* __b__ _c_ `d` ~~e~~",
                "![a](b) [c][d] <e@f.gh>",
                "&amp; &#60; &1",
                "closed ##"
            })
    void textStaysText(String text) {
        AbapObject parameter = Samples.get("PARA", "ZLIB_ISBN");
        String plain =
                html(page(parameter.withProperty("header.description", "TEXT").withProperty("note", "TEXT")));
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        assertEquals(
                plain.replace("TEXT", escaped),
                html(page(parameter.withProperty("header.description", text).withProperty("note", text))));
    }

    @Test
    void neitherLineEndsNorFencesBreakOut() {
        String html = html(page(Samples.get("TYPE", "ZLIBT")
                .withProperty("note", "a\n# b")
                .withSource(AbapObject.MAIN, "```\n# c\n````")));
        assertTrue(html.contains("<td>a<br># b</td>"), html);
        assertTrue(html.endsWith("<code class=\"language-abap\">```\n# c\n````\n</code></pre>\n"), html);
    }

    @Test
    void anyNameGivesASafeFileName() {
        assertEquals("intf.-lib-if_shelf.md", Links.filename(new ObjectKey("INTF", "/LIB/IF_SHELF")));
        assertEquals("tran.f~002d01~0029.md", Links.filename(new ObjectKey("TRAN", "F-01)")));
    }

    private String page(AbapObject object) {
        return host.write(object).get(Links.filename(object.key())).decode(StandardCharsets.UTF_8);
    }

    private static String html(String markdown) {
        var tables = List.of(TablesExtension.create());
        Node document = Parser.builder().extensions(tables).build().parse(markdown);
        return HtmlRenderer.builder().extensions(tables).build().render(document);
    }
}
