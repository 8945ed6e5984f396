package dev.abapformats.itests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.engine.Engine;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The engine with the three formats and no framework: the quick way to test what they do together. */
public final class PlainJava {

    public static final Operations OPERATIONS = Engine.load();

    private PlainJava() {}

    /** Writes the test kit's objects as a repository, and returns its folder. */
    public static Path sample(String format, Path folder) throws IOException {
        OPERATIONS.write(Samples.all(), Target.folder(format, folder));
        return folder;
    }

    /** A folder of the conformance data. Without that data, the calling test is skipped. */
    public static Path conformance(String folder) {
        String data = System.getProperty("conformance.data", "");
        assumeTrue(!data.isEmpty(), "conformance.data is not set");
        return Path.of(data, folder);
    }

    /** The findings about the objects themselves. Most samples are fragments, which use objects that they lack. */
    public static List<Diagnostic> butMissingObjects(Validation validation) {
        return validation.diagnostics().stream()
                .filter(finding -> !finding.code().equals(Codes.MISSING_OBJECT))
                .toList();
    }
}
