package org.example.embedding;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import java.io.IOException;
import java.nio.file.Path;

/** Converts a repository: {@code Convert SOURCE TARGET FORMAT}. */
public final class Convert {
    private Convert() {}

    public static void main(String[] args) throws IOException {
        Operations operations = Engine.load();
        Source source = Source.of(Path.of(args[0]));
        Target target = Target.folder(args[2], Path.of(args[1]));
        Conversion result = operations.convert(source, target);
        for (Diagnostic found : result.diagnostics()) {
            System.out.println(found.code() + " " + found.name() + ": " + found.message());
        }
        System.out.println(result.written() + " objects written");
    }
}
