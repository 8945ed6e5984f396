package dev.abapformats.itests.hostile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The distribution, given input that is too large or too odd, or a target that takes no files. */
class StrainIT {
    private static final String PROGRAM = "src/zlib_overdue.prog.xml";

    @TempDir
    Path work;

    private Path source;

    @BeforeEach
    void copyTheExample() throws IOException {
        source = Folders.copy(Checkout.EXAMPLE, work.resolve("source"));
    }

    @Test
    void theLimitsHoldUnderASmallHeap() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(work.resolve("source.zip")))) {
            Map<String, Bytes> files = new TreeMap<>(Folders.read(source));
            files.put("src/zdeep.doma.xml", Bytes.utf8("<abapGit>" + "<a>".repeat(500_000)));
            files.put("src/zdeep.chkc.json", Bytes.utf8("[".repeat(500_000)));
            files.put(
                    "src/zlaughs.doma.xml",
                    Bytes.utf8("<!DOCTYPE a [<!ENTITY a 'a'><!ENTITY b '&a;&a;'>]><abapGit>&b;</abapGit>"));
            for (Map.Entry<String, Bytes> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().toArray());
            }
            zip.putNextEntry(new ZipEntry("src/zhuge.prog.abap"));
            writeMegabytes(zip, 100);
        }

        Run.Result result =
                Cli.in(work).with("JAVA_OPTS", "-Xmx48m").run("convert", "source.zip", "target", "--to", "gcts");

        assertThat(result.expect(1).err().lines())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("zdeep.doma.xml", "limit.nesting", "[limit-exceeded]"),
                        line -> assertThat(line).contains("zdeep.chkc.json", "limit.nesting", "[limit-exceeded]"),
                        line -> assertThat(line).contains("zlaughs.doma.xml", "[malformed]"),
                        line -> assertThat(line).contains("zhuge.prog.abap", "limit.fileSize", "[limit-exceeded]"));
        assertThat(work.resolve("target/objects/CLAS/ZCL_LIB_DESK")).isNotEmptyDirectory();
    }

    @Test
    void aFileWithinTheLimitButBeyondTheHeapEndsTheRunCleanly() throws IOException {
        try (OutputStream out = Files.newOutputStream(source.resolve("src/zhuge.prog.abap"))) {
            writeMegabytes(out, 40);
        }

        Run.Result result = Cli.in(work).with("JAVA_OPTS", "-Xmx48m").run("convert", "source", "target", "--to", "aff");

        assertThat(result.expect(2).err()).contains("memory", "-Xmx").hasLineCount(1);
        assertThat(Folders.names(work)).containsExactly("source");
    }

    /** A quota on the size of files fails a write as a full disk does, and takes no rights to set up. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskLeavesTheTargetAsItWas(boolean isUpdate) throws IOException {
        if (isUpdate) {
            Cli.in(work).run("convert", "source", "target", "--to", "aff").expect(0);
        }
        describeProgramAs("Changed");
        try (OutputStream out = Files.newOutputStream(source.resolve("src/zzz.prog.abap"))) {
            writeMegabytes(out, 2);
        }

        assertCannotWrite("ulimit -f 1000; exec \"$@\"", "zzz.prog.abap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "target/src/zlib"})
    @DisabledOnOs(OS.WINDOWS)
    void aReadOnlyTargetStaysAsItWas(String folder) throws IOException {
        Cli.in(work).run("convert", "source", "target", "--to", "aff").expect(0);
        describeProgramAs("Changed");
        Files.delete(source.resolve("src/data/zlib_isbn.para.xml"));
        Files.setPosixFilePermissions(work.resolve(folder), PosixFilePermissions.fromString("r-xr-xr-x"));
        boolean isRoot = Files.isWritable(work.resolve(folder));
        assumeTrue(!isRoot || Files.exists(Path.of("/usr/bin/setpriv")), "root may write anywhere");

        assertCannotWrite(
                "exec " + (isRoot ? "setpriv --bounding-set=-dac_override " : "") + "\"$@\"", "Permission denied");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void usersTextCannotActOnTheTerminal() throws IOException {
        String escape = "\033]0;title\007\033[2J";
        describeProgramAs("&#x9b;2J&#x202e;");
        Files.writeString(source.resolve("src/zlib_overdue.prog.abap"), "* " + escape + "\n");
        Files.writeString(source.resolve("src/z" + escape + ".doma.xml"), "<abapGit");
        Files.writeString(source.resolve("note\nerror: forged"), "");

        for (String command : List.of(
                "list source",
                "show source PROG ZLIB_OVERDUE",
                "convert source target --to gcts",
                "convert source other --to aff --output json")) {
            Run.Result result = Cli.in(work).run((Object[]) command.split(" "));

            assertThat(result.out() + result.err())
                    .as(command)
                    .contains("\\u001b")
                    .doesNotContain("\033", "\007", "\u009b", "\u202e", "\nerror: forged");
        }
    }

    private void assertCannotWrite(String script, String cause) throws IOException {
        Map<String, Bytes> before = Folders.read(work);
        List<String> names = Folders.names(work);
        Cli cli = Cli.in(work).with("ABAP_FORMATS_CACHE", "off");

        Run.Result result = cli.withScript(Path.of("/bin/sh"))
                .run("-c", script, "sh", cli.script(), "convert", "source", "target", "--to", "aff", "--update");

        assertThat(result.expect(2).err()).contains("Cannot write", cause).hasLineCount(1);
        assertThat(Folders.read(work)).isEqualTo(before);
        assertThat(Folders.names(work)).isEqualTo(names);
        assertThat(work.resolve("target/.abap-formats-staging")).doesNotExist();
    }

    private void describeProgramAs(String text) throws IOException {
        String xml = Files.readString(source.resolve(PROGRAM));
        String changed = xml.replaceFirst("(<ID>R</ID>\\s*<ENTRY>)[^<]*", "$1" + text);
        assertThat(changed).isNotEqualTo(xml);
        Files.writeString(source.resolve(PROGRAM), changed);
    }

    private static void writeMegabytes(OutputStream out, int count) throws IOException {
        byte[] megabyte = ("*".repeat(63) + "\n").repeat(1 << 14).getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < count; i++) {
            out.write(megabyte);
        }
    }
}
