package dev.abapformats.itests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Source;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorIT {

    @Test
    void writesAsManySoundObjectsAsItSays(@TempDir Path folder) throws IOException {
        int written = new Generator(Checkout.EXAMPLE).write(folder, 100);

        assertThat(written).isBetween(100, 130);
        assertThat(PlainJava.OPERATIONS.read(Source.of(folder)).objects()).hasSize(written);
        assertThat(PlainJava.OPERATIONS.validate(Source.of(folder)).diagnostics())
                .isEmpty();
    }
}
