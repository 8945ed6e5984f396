package dev.abapformats.itests.rename;

import static dev.abapformats.itests.PlainJava.OPERATIONS;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** What the tests of renaming share. All of it stays in memory. */
final class Renames {
    private Renames() {}

    static Renaming rules(String... rules) {
        return new Renaming(Stream.of(rules).map(RenameRule::parse).toList(), false);
    }

    static MemoryTree written(String format, List<AbapObject> objects) throws IOException {
        return OPERATIONS.write(objects, Target.memory(format)).files();
    }

    static Conversion renamed(MemoryTree files, String format, Renaming renaming) throws IOException {
        return OPERATIONS.convert(Source.of(files), Target.memory(format).withRenaming(renaming));
    }

    /** An object with a description, and with a source unless that is empty. */
    static AbapObject object(String type, String name, String source) {
        AbapObject object = AbapObject.of(new ObjectKey(type, name))
                .withPackage("ZAPP")
                .withProperty("header.description", "Test")
                .withProperty("header.originalLanguage", "en");
        return source.isEmpty() ? object : object.withSource(AbapObject.MAIN, source);
    }

    static AbapObject read(Conversion result, String type, String name) throws IOException {
        return OPERATIONS
                .read(Source.of(result.files()), new ObjectKey(type, name))
                .objects()
                .getFirst();
    }
}
