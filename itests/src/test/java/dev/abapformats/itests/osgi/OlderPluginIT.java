package dev.abapformats.itests.osgi;

import static org.junit.Assert.assertEquals;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.TestBundle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.Test;

/** A plug-in of the first release in a runtime whose API has moved on to 1.2. */
public class OlderPluginIT extends FrameworkSupport {

    @Override
    protected Path provisioned(Path jar) throws IOException {
        if (!jar.getFileName().toString().startsWith("abap-formats-")) {
            return jar;
        }
        Path folder = Files.createDirectories(Checkout.ROOT.resolve("itests/target/later-api"));
        Path copy = Files.copy(jar, folder.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path file = zip.getPath("META-INF/MANIFEST.MF");
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            manifest.getMainAttributes()
                    .replaceAll((header, value) -> value.toString()
                            .replaceAll("api.format;version=\"1[^\"]*", "api.format;version=\"1.2.0")
                            .replaceAll("api.format;version=\"\\[[^\"]*", "api.format;version=\"[1.2,2)"));
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
        return copy;
    }

    @Test
    public void loadsAndIsNotedInTheLog() throws Exception {
        List<String> log = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.abapformats.registry");
        Handler recorder = new Handler() {
            @Override
            public void publish(LogRecord record) {
                log.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        logger.addHandler(recorder);

        start(TestBundle.format("current").builtAgainst("[1.2,2)"));
        start(TestBundle.format("older").builtAgainst("[1.0,2)"));
        logger.removeHandler(recorder);

        assertEquals(List.of("abapgit", "adt", "aff", "current", "gcts", "older"), ids());
        assertEquals(
                List.of(
                        "Format plugin \"older\" is loaded. It was built against API 1.0, and this runtime has API 1.2."),
                log);
    }
}
