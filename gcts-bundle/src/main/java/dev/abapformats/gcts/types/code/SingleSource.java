package dev.abapformats.gcts.types.code;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.SapTables;
import java.util.stream.Stream;

/** The types whose one source is one include. */
public enum SingleSource implements Storage {
    PROGRAM {
        @Override
        String includeOf(String name) {
            return name;
        }

        @Override
        void writeFrame(Output output) {
            output.tables().first("TRDIR").set("VARCL", true);
        }
    },
    BEHAVIOR {
        @Override
        String includeOf(String name) {
            return SapTables.include(name, "BD");
        }

        @Override
        void writeFrame(Output output) {
            Output.asGenerated(output.tables().first("TRDIR")).set("SUBC", "B").set("VARCL", true);
        }

        // Unlike ABAP, this source is stored with the end that its author gave it.
        @Override
        public void read(Input input) {
            input.lines(fileOf(input.key()))
                    .ifPresent(text ->
                            input.sources().put(AbapObject.MAIN, text.substring(0, Math.max(text.length() - 1, 0))));
        }

        @Override
        public void write(Output output) {
            super.write(output);
            output.textFiles()
                    .computeIfPresent(
                            fileOf(output.key()),
                            (file, text) -> output.writing().source(AbapObject.MAIN));
        }
    },
    INTERFACE {
        @Override
        String includeOf(String name) {
            return SapTables.include(name, "IU");
        }

        @Override
        void writeFrame(Output output) {
            String name = output.name();
            output.addProgram(includeOf(name), "I");
            output.addProgram(SapTables.include(name, "IT"), "I");
            output.addProgram(SapTables.include(name, "IP"), "J")
                    .set("UCCHECK", SapTables.programVersion(output.writing().properties()));
            output.lines(program(SapTables.include(name, "IP")), Frames.interfacePool(name));
            output.lines(program(SapTables.include(name, "IT")), Frames.dependencyInclude(name));
        }
    },
    TYPE_GROUP {
        @Override
        String includeOf(String name) {
            return "%_C" + name;
        }

        @Override
        void writeFrame(Output output) {
            output.addProgram(includeOf(output.name()), "T").set("VARCL", true);
            output.addProgram(SapTables.include(output.name(), "TT"), "I");
            output.lines(program(SapTables.include(output.name(), "TT")), "");
        }
    };

    abstract String includeOf(String name);

    /** Adds what the system keeps around the source. */
    abstract void writeFrame(Output output);

    static FileName program(String name) {
        return new FileName("REPS", name, FileName.ABAP);
    }

    FileName fileOf(ObjectKey key) {
        return program(includeOf(key.name()));
    }

    @Override
    public void read(Input input) {
        input.takeSource(AbapObject.MAIN, fileOf(input.key()));
    }

    @Override
    public void write(Output output) {
        if (output.writing().object().sources().containsKey(AbapObject.MAIN)) {
            output.lines(fileOf(output.key()), output.writing().source(AbapObject.MAIN));
        }
        writeFrame(output);
    }

    @Override
    public boolean isGenerated(FileName file, Input input) {
        return Stream.of("IP", "IT", "TT")
                .anyMatch(suffix ->
                        file.equals(program(SapTables.include(input.key().name(), suffix))));
    }
}
