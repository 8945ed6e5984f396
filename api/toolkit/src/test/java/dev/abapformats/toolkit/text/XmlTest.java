package dev.abapformats.toolkit.text;

import static dev.abapformats.toolkit.text.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlTest {
    @Test
    void keepsAttributesRepeatsCommentsAndTheirOrder() {
        assertThat(parse("<x:a x:v='1'>\n <b>1</b>\n <b/>\n <!--c-->\n <b> </b>\n <d e='&lt;'>f</d>g</x:a>"))
                .isEqualTo(
                        "{'x:a':{'@x:v':'1','b':['1',''],'#comment':'c','b 3':' ','d':{'@e':'<','#text':'f'},'#text':'g'}}");
        assertThat(Xml.elementName("b 3")).isEqualTo("b");
        assertThat(Xml.elements(new Text("a"))).containsExactly(new Text("a"));
        assertThat(Xml.elements(null)).isEmpty();
    }

    @Test
    void joinsTextEntitiesAndCdata() {
        assertThat(parse("<a>1 &amp; &#228;<![CDATA[<&>]]></a>")).isEqualTo("{'a':'1 & ä<&>'}");
    }

    @Test
    void aCarriageReturnIsDataUnlessTheFileHasCrLf() {
        assertThat(parse("<?xml version='1.0'?>\n<a>\n<b>1\r\n2</b></a>\r\n")).isEqualTo("{'a':{'b':'1\\r\\n2'}}");
        assertThat(parse("<?xml version='1.0'?>\r\n<a>\r\n<b>1\r\n2</b></a>")).isEqualTo("{'a':{'b':'1\\n2'}}");
        assertThat(parse("<a>1\r2</a>")).isEqualTo("{'a':'1\\r2'}");
    }

    @Test
    void takesOneZeroByteForNoSignOfUtf16() {
        assertThat(Xml.decode("a.xml", Bytes.utf8("<\0a/>"))).isEqualTo("<\0a/>");
    }

    @Test
    void keepsOtherControlCharactersInValues() {
        assertThat(Xml.parse("f", "<a>1\0172<![CDATA[\001]]></a>").text("a")).isEqualTo("1\0172\001");
        assertRefused(() -> Xml.parse("f", "<a>\n\0</a>"), Codes.MALFORMED, 2, "Not well-formed XML");
    }

    @Test
    void keepingCarriageReturnsSpoilsNoMarkup() {
        assertThat(parse("\n<a><b><![CDATA[1>\r2]]></b></a>")).isEqualTo("{'a':{'b':'1>\\r2'}}");
        assertThat(parse("\n<a><b c='>'\r\n/><!-- >\r\n--></a>"))
                .isEqualTo("{'a':{'b':{'@c':'>'},'#comment':' >\\n'}}");
        assertThat(parse("<?xml version='1.0'?>\n<!--1-->\r\n<a/>\r\n<!--2-->"))
                .isEqualTo("{'#comment':'1','a':'','#comment 2':'2'}");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,windows-1252",
        "ISO-8859-15,ISO-8859-15",
        "utf-16,UTF-16LE",
        "utf-16,UTF-16",
        "utf-16,UTF-8"
    })
    void decodesAsDeclared(String declared, String actual) {
        String text = "<?xml version=\"1.0\" encoding='" + declared + "'?><a>€</a>";
        assertThat(parse(Xml.decode("f", Bytes.of(text.getBytes(Charset.forName(actual))))))
                .isEqualTo("{'a':'€'}");
    }

    @Test
    void refusesAnUnknownEncoding() {
        Bytes content = Bytes.utf8("<?xml version='1.0' encoding='no such'?><a/>");
        assertRefused(() -> Xml.decode("f", content), Codes.MALFORMED, 1, "\"no such\" is unknown");
    }

    @Test
    void refusesADoctype(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "text");
        String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><a>&e;</a>";
        assertRefused(() -> Xml.parse("f", "\n" + entity), Codes.MALFORMED, 2, "DOCTYPE");
    }

    @ParameterizedTest
    @CsvSource({"'',1", "<a>;<b>;</a>,3", "<a>;&nbsp;</a>,2", "<a/>;<b/>,2", "<a>;,2"})
    void namesTheLineOfAFault(String text, int line) {
        assertRefused(() -> Xml.parse("f", text.replace(">;", ">\n")), Codes.MALFORMED, line, "Not well-formed XML");
    }

    @Test
    void nestingIsLimited() {
        assertThat(Xml.parse("f", "<a>".repeat(200) + "</a>".repeat(200)).members())
                .containsOnlyKeys("a");
        assertRefused(() -> Xml.parse("f", "<a>".repeat(100_000)), Codes.LIMIT_EXCEEDED, 1, "limit of 200");
    }

    private static String parse(String xml) {
        return JsonText.compact(Xml.parse("f", xml)).replace('"', '\'');
    }
}
