package dev.abapformats.itests.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Run;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The findings of {@code validate} in the forms that CI systems read. */
@DisabledOnOs(OS.WINDOWS)
class FindingsIT {
    private static final String ODD_FILE = "src/z,a%0a::error::x\n::warning::y.prog.abap";

    @TempDir
    Path work;

    private Edited repository;

    @BeforeEach
    void breakTheExample() throws IOException {
        repository = Edited.copy(work.resolve("b")).replace("src/data/zlib_isbn.para.xml", "</PARTEXT>", "</TEXT>");
    }

    @Test
    void eachAnnotationIsOneCommandWithFileAndLine() throws IOException {
        repository.put(ODD_FILE, "REPORT z.\n");

        List<String> lines = validate("github").out().lines().toList();

        assertThat(lines)
                .allMatch(line -> line.matches("::(error|warning|notice) file=b/[^,:]+,line=\\d+,title=[a-z-]+::.+"))
                .anyMatch(line -> line.startsWith(
                        "::error file=b/src/data/zlib_isbn.para.xml,line=11,title=malformed::PARA ZLIB_ISBN: "))
                .anyMatch(line ->
                        line.contains(" file=b/src/z%2Ca%250a%3A%3Aerror%3A%3Ax%0A%3A%3Awarning%3A%3Ay.prog.abap,"));
    }

    @Test
    void aCodeQualityIssueKeepsItsFingerprintWhenItsLineMoves() throws IOException {
        Struct issue = issues().get(0);
        repository.replace("src/data/zlib_isbn.para.xml", "<TPARA>", "\n<TPARA>");
        Struct moved = issues().get(0);

        assertThat(issue.text("check_name")).isEqualTo("malformed");
        assertThat(issue.text("severity")).isEqualTo("critical");
        assertThat(issue.text("description")).startsWith("PARA ZLIB_ISBN: ");
        assertThat(issue.text("location.path")).isEqualTo("b/src/data/zlib_isbn.para.xml");
        assertThat(List.of(issue.number("location.lines.begin"), moved.number("location.lines.begin")))
                .containsExactly(11, 12);
        assertThat(moved.text("fingerprint")).hasSize(32).isEqualTo(issue.text("fingerprint"));
    }

    private List<Struct> issues() throws IOException {
        return ((ValueList) Json.parse("report", validate("gitlab").out())).structs();
    }

    private Run.Result validate(String form) throws IOException {
        return Cli.in(work).run("validate", "b", "--output", form).expect(1);
    }
}
