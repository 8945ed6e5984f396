package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.TransportDefinition;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TransportDefinitionTest {
    private static final String PATH = ".gctsmetadata/objecttypes/NROB/NROB.asx.json";

    private final Gcts gcts = new Gcts();
    private final Map<String, String> files = gcts.write(Gcts.object("NROB", "ZN", "{}"), Gcts.aClass());

    @Test
    void aTypeThatTheKernelDoesNotKnowBringsItsDefinition() {
        String file = files.get(PATH);
        assertEquals(
                List.of("NROB|L|SYST|10"),
                Gcts.rows(file, "OBJH", "OBJECTNAME", "OBJECTTYPE", "OBJCATEG", "OBJNAMELEN"));
        assertEquals(List.of("TNROS|X", "TNROST|"), Gcts.rows(file, "OBJS", "TABNAME", "PRIM_TABLE"));
        assertEquals(
                List.of("1|TABU|TNROS|/&|5|1", "2|TABU|TNROST|/&/L|6|2"),
                Gcts.rows(file, "OBJSL", "TRWCOUNT", "TOBJECT", "TOBJ_NAME", "TOBJKEY", "MASKNLEN", "MASKKLEN"));
        assertEquals(List.of("AFTER_IMP", "BEFORE_EXP"), Gcts.rows(file, "OBJM", "METHOD"));
        assertTrue(files.containsKey(".gctsmetadata/nametabs/OBJSL.asx.json"));
        assertFalse(files.containsKey(".gctsmetadata/objecttypes/CLAS/CLAS.asx.json"));
    }

    @Test
    void aRepositoryKeepsItsOwn() throws IOException {
        files.put(PATH, files.get(PATH).replace("AFTER_IMP_NROB", "LATER_FUNCTION"));
        assertEquals(files, gcts.rewrite(files, object -> object));
    }

    @Test
    void eachDefinitionFitsItsTables() {
        Nametabs none = new Nametabs(Struct.EMPTY);
        for (String type : Vocabulary.types()) {
            TransportDefinition.of(type).ifPresent(definition -> {
                Struct tables = Dialect.JSON.parse(type, definition.file(none, Dialect.JSON));
                assertEquals(1, tables.list("OBJH").size(), type);
                assertTrue(tables.list("OBJSL").stream().allMatch(piece -> piece.number("MASKNLEN") > 0), type);
            });
        }
    }
}
