package dev.abapformats.engine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTreeTest {
    @TempDir
    Path folder;

    private Path zip(Charset names, String... entries) throws IOException {
        Path file = folder.resolve("export.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file), names)) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(entry.repeat(10).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private Path zip(String... entries) throws IOException {
        return zip(StandardCharsets.UTF_8, entries);
    }

    private static List<String> paths(Path zip) throws IOException {
        try (OpenTree tree = Trees.open(zip)) {
            return tree.paths();
        }
    }

    private static String codeOf(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return catchThrowableOfType(FormatException.class, call).diagnostic().code();
    }

    @Test
    void leavesOutASingleTopFolderAndWhatIsNoContent() throws IOException {
        Path zip = zip("repo-main/", "repo-main/src/b", "repo-main/a", "repo-main/.git/HEAD", "__MACOSX/repo-main/._a");
        try (OpenTree tree = Trees.open(zip)) {
            assertThat(tree.paths()).containsExactly("a", "src/b");
            assertThat(tree.read("a")).isEqualTo(Bytes.utf8("repo-main/a".repeat(10)));
            assertThatThrownBy(() -> tree.read("repo-main/a")).isInstanceOf(NoSuchFileException.class);
        }
    }

    @Test
    void readsWhatWindowsWrites() throws IOException {
        assertThat(paths(zip(Charset.forName("IBM437"), "src\\größe", "README")))
                .containsExactly("README", "src/größe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/../../up", "/absolute", "C:/drive", "a\\..\\..\\up", "../"})
    void refusesNamesThatLeadOutside(String name) throws IOException {
        Path zip = zip("fine", name);
        assertThat(codeOf(() -> paths(zip))).isEqualTo(Codes.UNSAFE_PATH);
    }

    @Test
    void refusesOneNameTwice() throws IOException {
        Path zip = zip("a/b", "a\\b");
        assertThat(codeOf(() -> paths(zip))).isEqualTo(Codes.AMBIGUOUS);
    }

    @Test
    void refusesAFileThatIsNoZip() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.zip"), "Not a zip.");
        assertThat(codeOf(() -> paths(text))).isEqualTo(Codes.MALFORMED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapformats.limit.zipSize", "abapformats.limit.fileSize"})
    void keepsToTheLimits(String limit) throws IOException {
        Path zip = zip("ab");
        System.setProperty(limit, "19");
        try {
            assertThat(codeOf(() -> read(zip, "ab"))).isEqualTo(Codes.LIMIT_EXCEEDED);
            System.setProperty(limit, "20");
            assertThat(read(zip, "ab").size()).isEqualTo(20);
        } finally {
            System.clearProperty(limit);
        }
    }

    /** The offsets are those of the checksum and the unpacked size in the central directory. */
    @ParameterizedTest
    @ValueSource(ints = {16, 24})
    void doesNotTrustTheDirectory(int offset) throws IOException {
        Path zip = zip("ab");
        byte[] content = Files.readAllBytes(zip);
        content[new String(content, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + offset] ^= 16;
        Files.write(zip, content);
        assertThat(codeOf(() -> read(zip, "ab"))).isEqualTo(Codes.MALFORMED);
    }

    private static Bytes read(Path zip, String path) throws IOException {
        try (OpenTree tree = Trees.open(zip)) {
            return tree.read(path);
        }
    }
}
