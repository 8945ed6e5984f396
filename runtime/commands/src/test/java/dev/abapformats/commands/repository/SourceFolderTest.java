package dev.abapformats.commands.repository;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFolderTest {

    @ParameterizedTest
    @CsvSource({"abap, src/a.xml, abap/src/a.xml", "abap, '', abap", "'', '', ."})
    void everyFindingGetsALocation(String folder, String file, String location) {
        Diagnostic finding = Diagnostic.warning(Codes.PACKAGE_NAME, "Too long.").in(file);

        assertThat(new SourceFolder(Path.of(folder)).anchor(finding).file()).isEqualTo(location);
    }
}
