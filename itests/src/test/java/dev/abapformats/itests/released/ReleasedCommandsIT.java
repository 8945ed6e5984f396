package dev.abapformats.itests.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.LongRun;
import dev.abapformats.itests.Run;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script written against the release finds its flags, exit statuses, JSON members and diagnostic codes. */
@LongRun
class ReleasedCommandsIT {
    @Test
    void everyReleasedCommandLineAnswersAsItDid(@TempDir Path folder) throws IOException {
        prepare(folder);
        List<String> entries = List.of(String.join("\n", lines("commands.txt")).split("\n(?! )"));

        for (String entry : entries) {
            List<String> lines = entry.lines().toList();
            String[] words = lines.get(0).split(" ");
            Run.Result result = Cli.in(folder).run((Object[]) Arrays.copyOfRange(words, 1, words.length));
            assertThat(result.status()).as("%s%n%s", lines.get(0), result.err()).isEqualTo(Integer.parseInt(words[0]));
            if (lines.size() > 1) {
                Set<String> members = new TreeSet<>();
                collect(Json.parse("output", result.out()), "", members);
                assertThat(members)
                        .as(lines.get(0))
                        .contains(String.join("", lines.subList(1, lines.size()))
                                .strip()
                                .split(" +"));
            }
        }
        assertThat(entries).hasSizeGreaterThan(20);
        assertThat(folder.resolve("report.json")).isNotEmptyFile();
    }

    @Test
    void everyReleasedCodeIsThereAndDocumented() throws Exception {
        String manual = Files.readString(Checkout.ROOT.resolve("docs/reference/codes.md"));
        for (String code : lines("codes.txt")) {
            assertThat(Codes.class
                            .getField(code.toUpperCase(Locale.ROOT).replace('-', '_'))
                            .get(null))
                    .isEqualTo(code);
            assertThat(manual).contains("`" + code + "`");
        }
    }

    /** The new version has a changed source and property, a removed object, an error and a file out of shape. */
    private static void prepare(Path folder) throws IOException {
        Folders.copy(Checkout.EXAMPLE, folder.resolve("old"));
        Path changed = Folders.copy(Checkout.EXAMPLE, folder.resolve("new")).resolve("src");
        replace(changed.resolve("zlib_overdue.prog.abap"), "\n", "\n* changed\n");
        replace(changed.resolve("data/zlib_state.doma.xml"), "<DDTEXT>", "<DDTEXT>New ");
        replace(changed.resolve("data/zlib_isbn.dtel.xml"), "<ROLLNAME>", "<ROLLNAME>X");
        replace(changed.resolve("data/zlib_isbn.para.xml"), "\uFEFF", "");
        Files.delete(changed.resolve("zlib.msag.xml"));
        Files.writeString(
                Files.createDirectory(folder.resolve("schemas")).resolve("prog-v1.json"), "{\"type\": \"object\"}");
    }

    private static void replace(Path file, String before, String after) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(before, after));
    }

    private static void collect(Value value, String path, Set<String> members) {
        if (value instanceof Struct object) {
            object.members()
                    .forEach((name, member) -> collect(member, path.isEmpty() ? name : path + "." + name, members));
        } else if (value instanceof ValueList array) {
            members.add(path + ":array");
            array.items().forEach(item -> collect(item, path + "[]", members));
        } else {
            members.add(path
                    + (value instanceof Text
                            ? ":string"
                            : value instanceof Flag ? ":boolean" : value instanceof Decimal ? ":number" : ":null"));
        }
    }

    private static List<String> lines(String name) {
        return Resources.lines(ReleasedCommandsIT.class, "/released/" + name);
    }
}
