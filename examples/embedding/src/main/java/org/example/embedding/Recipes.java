package org.example.embedding;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** What a tool does with the operations, whichever formats there are. */
public final class Recipes {
    private Recipes() {}

    /** An object, as a tool would build it from what a live system answers. */
    public static AbapObject report(String source) {
        return AbapObject.of(new ObjectKey("PROG", "ZHELLO"))
                .withPackage("ZDEMO")
                .withProperty("header.description", "Says hello")
                .withProperty("header.originalLanguage", "en")
                .withSource(AbapObject.MAIN, source);
    }

    /** The files of some objects. */
    public static MemoryTree export(Operations operations, List<AbapObject> objects, String format) throws IOException {
        return operations.write(objects, Target.memory(format)).files();
    }

    /** The object that some files hold, in whichever format they are. */
    public static AbapObject load(Operations operations, FileTree files, ObjectKey key) throws IOException {
        return operations.read(Source.of(files), key).objects().get(0);
    }

    /** One line for each change between two repositories, which may be in different formats. */
    public static List<String> changes(Operations operations, Source older, Source newer) throws IOException {
        List<String> lines = new ArrayList<>();
        for (ObjectDiff object : operations.diff(older, newer).objects()) {
            object.changes().forEach(change -> lines.add(object.key() + " " + change.path()));
        }
        return lines;
    }

    /** Operations that stop once a flag is set. */
    public static Operations stoppable(Operations operations, AtomicBoolean stop) {
        return operations.monitoredBy(new Monitor() {
            @Override
            public boolean isCancelled() {
                return stop.get();
            }
        });
    }

    /** Operations that know one format, whatever else is on the class path. */
    public static Operations withOnly(FormatPlugin format) {
        Operations operations = Engine.create();
        operations.registry().registerFormatPlugin(format);
        return operations;
    }
}
