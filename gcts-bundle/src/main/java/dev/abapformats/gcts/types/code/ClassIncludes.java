package dev.abapformats.gcts.types.code;

import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.IncludeTemplates;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;
import java.util.stream.Stream;

/** A class's local includes, and the generated ones. */
public final class ClassIncludes implements Storage {
    private static final String TESTS = "CCAU";
    /** The one local include of an old class, which then has none of the others. */
    private static final String LOCALS = "CL";

    private static final List<Include> INCLUDES = List.of(
            new Include("definitions", "CCDEF", """
*"* use this source file for any type of declarations (class
*"* definitions, interfaces or type declarations) you need for
*"* components in the private section

"""),
            new Include("implementations", "CCIMP", """
*"* use this source file for the definition and implementation of
*"* local helper classes, interface definitions and type
*"* declarations

"""),
            new Include("macros", "CCMAC", """
*"* use this source file for any macro definitions you need
*"* in the implementation part of the class

"""),
            new Include("testclasses", TESTS, ""),
            new Include("locals", LOCALS, ""));

    /** @param template what the include holds until someone writes into it; empty if it does not exist until then */
    private record Include(String role, String suffix, String template) {
        FileName fileOf(String name) {
            return new FileName(
                    suffix.equals(LOCALS) ? "REPS" : "CINC", SapTables.include(name, suffix), FileName.ABAP);
        }
    }

    @Override
    public void read(Input input) {
        for (Include include : INCLUDES) {
            input.lines(include.fileOf(input.key().name())).ifPresent(text -> {
                if (!IncludeTemplates.isUntouched(text)) {
                    input.sources().put(include.role(), text);
                } else if (include.template().isEmpty()) {
                    input.hints().set(include.suffix(), text);
                }
            });
        }
    }

    @Override
    public void write(Output output) {
        String name = output.name();
        boolean hasTests = false;
        boolean isOld = !(output.writing().source("locals") + output.hints().text(LOCALS)).isEmpty()
                && Stream.of("definitions", "implementations", "macros")
                        .allMatch(role -> output.writing().source(role).isEmpty());
        for (Include include : INCLUDES) {
            String text = output.writing().source(include.role());
            text = !text.isEmpty()
                    ? text
                    : isOld || include.template().isEmpty()
                            ? output.hints().text(include.suffix())
                            : include.template();
            if (!text.isEmpty()) {
                output.lines(include.fileOf(name), text);
                output.addProgram(SapTables.include(name, include.suffix()), "I");
                hasTests |= include.suffix().equals(TESTS);
            }
        }
        Struct properties = output.writing().properties();
        output.lines(
                new FileName("CLSD", name, FileName.ABAP),
                Frames.classPool(name, properties.text("messageClass"), isOld, hasTests));
        output.lines(SingleSource.program(SapTables.include(name, "CT")), Frames.dependencyInclude(name));
        output.addProgram(SapTables.include(name, "CT"), "I");
        Row definition = output.tables().first("SEOCLASSDF").set("CLSCCINCL", !isOld);
        output.addProgram(SapTables.include(name, "CP"), "K")
                .set("EDTX", true)
                .set("FIXPT", definition.get("FIXPT"))
                .set("RSTAT", definition.get("RSTAT"))
                .set("UCCHECK", definition.get("UNICODE"));
    }

    @Override
    public boolean isGenerated(FileName file, Input input) {
        return file.is("CLSD", FileName.ABAP)
                || file.equals(
                        SingleSource.program(SapTables.include(input.key().name(), "CT")))
                || (INCLUDES.stream()
                                .anyMatch(include ->
                                        include.fileOf(input.key().name()).equals(file))
                        && IncludeTemplates.isUntouched(input.lines(file).orElse("")));
    }
}
