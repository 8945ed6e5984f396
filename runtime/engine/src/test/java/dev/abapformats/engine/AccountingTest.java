package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What does not reach the target, and is no loss all the same. */
class AccountingTest extends EngineFixture {

    @Test
    void anObjectIsGeneratedOnlyWhileItsOriginIsThere() throws IOException {
        ObjectKey program = new ObjectKey("PROG", "ZPROG");
        operations.registry().registerFormatPlugin(new ToyFormat("making", Set.of("CLAS", "PROG", "TTYP")) {
            @Override
            public Optional<ObjectKey> generatedFrom(
                    ObjectFiles files, List<ObjectEntry> objects, FormatContext context) {
                return context.find(program).map(AbapObject::key);
            }
        });
        convert(source, Target.folder("making", target));

        Conversion whole = convert(target, Target.memory("poor"));
        Files.delete(target.resolve("ZP/ZPROG.PROG.making"));

        assertThat(outcomes(whole)).contains("ZTT GENERATED");
        assertThat(whole.losses()).noneMatch(loss -> loss.name().equals("ZTT"));
        assertThat(outcomes(convert(target, Target.memory("poor")))).contains("ZTT UNSUPPORTED");
    }

    @Test
    void omittedValuesAreListedOnRequest() throws IOException {
        put(source, CLASS, json("header.description", "A class", "hasUnitTests", "true"));

        assertThat(convert(source, Target.memory("poor").listOmitted()).diagnostics())
                .filteredOn(found -> found.code().equals(Codes.OMITTED))
                .map(Diagnostic::name)
                .containsExactly("ZCL_A");
    }

    @Test
    void theWayBackLosesWhatWasEditedButNotWhatWasAssumed() throws IOException {
        operations.registry().registerFormatPlugin(new ToyFormat("bossy", Set.of("CLAS", "PROG")) {
            @Override
            public Map<String, Bytes> write(AbapObject object, FormatContext context) {
                boolean lacks = object.properties().get("messageClass").isEmpty();
                return super.write(lacks ? object.withProperty("messageClass", "ZASSUMED") : object, context);
            }
        });
        convert(source, poor());
        Path converted = home.resolve("converted");
        convert(target, Target.folder("bossy", converted).carry());

        assertThat(convert(converted, Target.memory("poor")).losses()).isEmpty();
        replace(converted.resolve("ZP/ZCL_A.CLAS.bossy"), "ZASSUMED", "ZCHOSEN");
        assertThat(convert(converted, Target.memory("poor")).losses())
                .map(Diagnostic::path)
                .containsExactly("messageClass");
    }
}
