package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options that are easily got wrong, and would give a result that looks like success. */
class SlipsIT {
    @TempDir
    Path work;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--from=gcts | which looks like abapgit",
                "--package=my library | is no package name",
                "--form=gcts | Did you mean --from?",
                "--output=jsno | Did you mean json?"
            })
    void areRefusedAndNothingIsWritten(String option, String reason) throws IOException {
        String source = Checkout.EXAMPLE.toString();

        assertThat(Cli.in(work)
                        .run("convert", source, "target", "--to", "aff", option)
                        .expect(2)
                        .err())
                .contains(reason);
        assertThat(Cli.in(work).run("validate", source, option).expect(2).err()).contains(reason);
        assertThat(work.resolve("target")).doesNotExist();
    }
}
