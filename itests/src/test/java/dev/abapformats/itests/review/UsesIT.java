package dev.abapformats.itests.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.usage.Position;
import dev.abapformats.api.usage.Reach;
import dev.abapformats.api.usage.Use;
import dev.abapformats.engine.Engine;
import dev.abapformats.itests.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsesIT {
    private static final Operations OPERATIONS = Engine.load();
    private static final Source EXAMPLE = Source.of(Checkout.EXAMPLE).withRootPackage("ZLIB");

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void eachPositionHoldsTheNameInTheStoredFile(String format) throws IOException {
        MemoryTree files = OPERATIONS.convert(EXAMPLE, Target.memory(format)).files();
        List<String> found = new ArrayList<>();

        for (ObjectEntry entry : OPERATIONS.list(Source.of(files)).objects()) {
            for (Use use :
                    OPERATIONS.uses(Source.of(files), entry.key(), Reach.DIRECT).uses()) {
                for (Position position : use.positions()) {
                    assertThat(textFrom(position, files))
                            .as("%s", use)
                            .startsWithIgnoringCase(use.used().name());
                }
                found.add(use.user() + " > " + use.used().name());
            }
        }

        assertThat(found)
                .contains(
                        "CLAS ZCL_LIB_DESK > ZLIB_LOANS", "TABL ZLIB_LOAN > ZLIB_BOOK", "DDLS ZLIB_I_BOOK > ZLIB_BOOK");
    }

    /** Nothing but the format can tell a field's name from its type's, if they are spelled alike. */
    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void aFieldThatIsNamedAsItsTypeIsNoUse(String format) throws IOException {
        AbapObject table = OPERATIONS
                .read(EXAMPLE, new ObjectKey("TABL", "ZLIB_PERIOD"))
                .objects()
                .getFirst();
        Struct field = Struct.EMPTY.with("name", "ZSAME").with("typeName", "ZSAME");
        AbapObject changed = table.withRemainder(Remainder.NONE)
                .withProperties(table.properties().with("fields", ValueList.of(List.of(field))));
        MemoryTree files =
                OPERATIONS.write(List.of(changed), Target.memory(format)).files();

        List<Position> positions = OPERATIONS
                .uses(Source.of(files), table.key(), Reach.DIRECT)
                .uses()
                .getFirst()
                .positions();

        assertThat(positions).hasSize(1);
        Position position = positions.getFirst();
        assertThat(textFrom(new Position(position.file(), position.line(), 1), files))
                .contains("ROLLNAME");
    }

    private static String textFrom(Position position, MemoryTree files) throws IOException {
        String text = files.read(position.file()).decode(StandardCharsets.UTF_8).replace("\uFEFF", "");
        return text.split("\n")[position.line() - 1].substring(position.column() - 1);
    }
}
