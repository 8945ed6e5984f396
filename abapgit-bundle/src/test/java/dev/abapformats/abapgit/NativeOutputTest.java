package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.testkit.Samples;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is written from the model alone, as it is when the source is in another format. */
class NativeOutputTest {
    private final Map<String, String> files = AbapGit.fixtures("native");

    @Test
    void writesTheSamplesAsAbapGitDoes() {
        Map<String, String> written = AbapGit.texts(
                AbapGit.host().write(Samples.REPOSITORY, Samples.all()).files());
        written.keySet().removeIf(path -> !path.endsWith(".xml") || path.endsWith(".source.xml"));
        Map<String, String> expected = AbapGit.fixtures("samples");
        Set<String> types =
                expected.keySet().stream().map(NativeOutputTest::typeOf).collect(Collectors.toSet());
        written.keySet().removeIf(path -> !types.contains(typeOf(path)));

        assertThat(written).containsExactlyInAnyOrderEntriesOf(expected);
    }

    private static String typeOf(String path) {
        return path.split("\\.")[1];
    }

    @Test
    void needsNoRemainderForWhatItMaps() throws IOException {
        TestHost.Contents contents = AbapGit.host().read(AbapGit.tree(files), "ZLIB");
        List<AbapObject> bare = contents.objects().stream()
                .map(object -> object.withRemainder(Remainder.NONE))
                .toList();

        assertThat(AbapGit.texts(AbapGit.host()
                        .write(contents.index().repository(), bare)
                        .files()))
                .containsExactlyInAnyOrderEntriesOf(files);
        assertThat(contents.objects())
                .allSatisfy(object -> assertThat(object.remainder().leftovers()).isEmpty());
    }

    @Test
    void takesWhatTheGroupListsForAnIncludeEvenIfItHoldsAFunction() throws IOException {
        assertThat(AbapGit.read(files, "FUGR", "ZCOPY").sources())
                .containsOnlyKeys("include/LOLDU01", "include/SAPLZCOPY");
    }

    @Test
    void keepsUnboundSearchHelpParametersApart() throws IOException {
        Struct help = AbapGit.read(files, "TABL", "ZSHELF")
                .properties()
                .list("fields")
                .get(0)
                .struct("searchHelp");

        assertThat(help.list("parameters"))
                .extracting(parameter -> parameter.text("name"))
                .containsExactly("ID");
        assertThat(help.list("unboundParameters"))
                .extracting(parameter -> parameter.text("name"))
                .containsExactly("TITLE");
    }

    @ParameterizedTest
    @CsvSource({
        "CHAR,20,0,000020",
        "DEC,10,4,000012",
        "CURR,23,2,000030",
        "DEC,3,0,000003",
        "INT4,10,0,000011",
        "DATS,8,0,000010"
    })
    void worksOutTheOutputLengthOfAPredefinedType(String type, int length, int decimals, String expected) {
        Struct information = Struct.EMPTY
                .with("category", "predefinedType")
                .with("predefinedType.dataType", type)
                .with("predefinedType.length", Decimal.of(length))
                .with("predefinedType.decimals", Decimal.of(decimals));
        AbapObject element = AbapObject.of(new ObjectKey("DTEL", "ZFEE"))
                .withProperties(Struct.EMPTY.with("dataTypeInformation", information));

        assertThat(AbapGit.write(element).get("zfee.dtel.xml"))
                .contains("<OUTPUTLEN>" + expected + "</OUTPUTLEN>", "<DTELMASTER>E</DTELMASTER>");
    }

    @ParameterizedTest
    @CsvSource({
        "viewEntity,,true",
        "projectionView,,true",
        "viewEntityExtend,customFields,false",
        "ddicBasedView,,false",
        ",,false"
    })
    void givesAViewTheLineEndsThatMostOfItsKindHave(@Nullable String kind, @Nullable String origin, boolean crLf) {
        AbapObject view = AbapObject.of(new ObjectKey("DDLS", "ZV"))
                .withSource("main", "define\nview")
                .withProperty("sourceType", Objects.toString(kind, ""))
                .withProperty("sourceOrigin", Objects.toString(origin, ""));

        assertThat(AbapGit.write(view)).containsEntry("zv.ddls.asddls", crLf ? "define\r\nview\r\n" : "define\nview\n");
    }

    @ParameterizedTest
    @CsvSource({"BDEF,asbdef,false", "DCLS,asdcls,true", "DDLX,asddlxs,true", "SRVD,srvdsrv,true"})
    void addsNoFinalNewlineToOtherCdsSources(String type, String extension, boolean crLf) {
        AbapObject object = AbapObject.of(new ObjectKey(type, "ZV")).withSource("main", "a\nb");

        assertThat(AbapGit.write(object))
                .containsEntry("zv." + type.toLowerCase(Locale.ROOT) + "." + extension, crLf ? "a\r\nb" : "a\nb");
    }

    @Test
    void refusesATypeThatItHasNoFormFor() {
        AbapObject object = AbapObject.of(new ObjectKey("SSFO", "ZFORM")).withProperty("header.description", "Form");

        assertThatThrownBy(() -> AbapGit.write(object))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        e -> assertThat(e.diagnostic().code()).isEqualTo(Codes.UNSUPPORTED_TYPE));
    }
}
